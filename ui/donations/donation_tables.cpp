#include "ui/donations/donation_tables.h"

#include "models/formats/formats.h"
#include "ui/desk/desk_words.h"

namespace diwan {

QList<Column<ListedDonation>> DonationTables::donationColumns()
{
    using Row = const ListedDonation&;
    return {{tr("Date"), [](Row row) { return formatDate(row.date); }, "date", CellKind::Date},
            {tr("Receipt"), &ListedDonation::receipt, "receipt"},
            {tr("Donor"), [](Row row) { return DeskWords::donor(row.donor); }, "donor", CellKind::Text,
             ColumnWidth::Stretch},
            {tr("Fund"), &ListedDonation::fundTitle, "fund"},
            {tr("Paid by"), [](Row row) { return titleOf(row.method); }, "method"},
            {tr("Amount"), [](Row row) { return formatMoney(row.amount); }, "amount", CellKind::Amount},
            {tr("Refunded"),
             [](Row row) { return row.refunded.isZero() ? QString() : formatAmount(row.refunded); },
             {},
             CellKind::Amount},
            {tr("Delivery"), delivery, {}, CellKind::Status}};
}

QList<Column<ListedDonation>> DonationTables::historyColumns()
{
    using Row = const ListedDonation&;
    const auto fund = [](Row row) {
        return row.refunded.isZero() ? row.fundTitle
                                     : tr("%1, %2 refunded").arg(row.fundTitle, formatAmount(row.refunded));
    };
    return {{tr("Date"), [](Row row) { return formatDate(row.date); }, "date", CellKind::Date},
            {tr("Receipt"), &ListedDonation::receipt, "receipt"},
            {tr("Fund"), fund, "fund", CellKind::Text, ColumnWidth::Stretch},
            {tr("Amount"), [](Row row) { return formatMoney(row.amount); }, "amount", CellKind::Amount}};
}

QList<Column<NoticeRow>> DonationTables::messageColumns()
{
    using Row = const NoticeRow&;
    const auto statusWithProblem = [](Row row) {
        Cell cell = status(row.status);
        cell.toolTip = row.problem;
        return cell;
    };
    return {{tr("Time"), [](Row row) { return formatDateTime(row.updated); }, "id"},
            {tr("Message"),
             [](Row row) { return Cell(row.title, Tone::Neutral, row.body); },
             {},
             CellKind::Text,
             ColumnWidth::Stretch},
            {tr("Recipient"), &NoticeRow::recipient, "recipient", CellKind::Text, ColumnWidth::Stretch},
            {tr("By"), [](Row row) { return channel(row.channel); }},
            {tr("Address"), &NoticeRow::address, {}, CellKind::Text, ColumnWidth::Stretch},
            {tr("Status"), statusWithProblem, "status", CellKind::Status}};
}

Cell DonationTables::status(NoticeStatus status)
{
    switch (status) {
    case NoticeStatus::Queued:
    case NoticeStatus::Sending:
        return {tr("Sending"), Tone::Info};
    case NoticeStatus::Sent:
        return {tr("Sent"), Tone::Success};
    case NoticeStatus::Failed:
        return {tr("Failed"), Tone::Error};
    case NoticeStatus::Unknown:
        return {tr("Unknown"), Tone::Warning};
    case NoticeStatus::Withheld:
        return {tr("No consent")};
    case NoticeStatus::Replaced:
        return {tr("Replaced")};
    case NoticeStatus::Skipped:
        break;
    }
    return {tr("Not set up")};
}

// The channel that most needs attention speaks for both.
Cell DonationTables::delivery(const ListedDonation& donation)
{
    using enum NoticeStatus;
    constexpr std::array byUrgency{Failed, Unknown, Queued, Sending, Sent, Withheld, Skipped};
    const auto* worst = std::ranges::find_first_of(byUrgency, donation.delivery);
    if (worst == byUrgency.end())
        return {};
    QStringList details;
    for (const auto& [way, state] : donation.delivery.asKeyValueRange())
        details += tr("%1: %2").arg(channel(way), status(state).text);
    Cell cell = status(*worst);
    cell.toolTip = details.join(u'\n');
    return cell;
}

QString DonationTables::channel(Channel channel)
{
    return channel == Channel::Email ? tr("E-mail") : tr("SMS");
}

} // namespace diwan
