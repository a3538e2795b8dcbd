#include "services/donations/donation_register.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/formats/typed_text.h"
#include "services/donations/donation_records.h"
#include "services/donations/donor_service.h"
#include "services/donations/stored_gift.h"
#include "services/exports/table_export_service.h"
#include "services/funds/fund_records.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/storage/listing.h"
#include "services/storage/sightings.h"

#include <QRegularExpression>

namespace diwan {

namespace {

constexpr QLatin1String refundsOfDonations("refund r JOIN donation d ON d.id = r.donation_id");

Listing filteredDonations(const Reader& reader, const DonationFilter& filter, const QString& tables = "donation d")
{
    Listing listing(
        "d.id, d.receipt_year, d.receipt_number, p.name, d.amount, d.currency, d.date, d.fund, d.method, p.id, "
            + refundedSql + ", (SELECT name FROM fund_plan WHERE code = d.fund), p.email, p.phone, p.language",
        tables + joinParty("d.donor_id"));
    listing.countIn(tables).hasNoGaps();
    if (const PartyId donor = filter.donor ? requireDonor(reader, filter.donor).id : PartyId())
        listing.where(ofDonorSql, {donor, donor});
    Violations violations;
    const auto restrict = [&](const QString& field, const QString& text, const QString& condition, auto parse) {
        if (const auto value = text.isEmpty() ? std::nullopt : violations.read(field, text, parse))
            listing.where(condition, {*value});
    };
    restrict("fund", filter.fund, "d.fund = ?",
             [&](const QString& text) { return parseFund(text, fundCodes(reader)); });
    const auto day = [&reader](const QString& text) { return parseTypedDate(text, calendarOf(reader)); };
    restrict("from", filter.from, "d.date >= ?", day);
    restrict("to", filter.to, "d.date <= ?", day);
    violations.throwIfAny();

    static const QRegularExpression receiptForm(R"(\A([0-9]{4})-([0-9]{1,12})\z)");
    if (const auto receipt = receiptForm.match(plainDigits(filter.text).trimmed()); receipt.hasMatch()) {
        return listing.where("d.receipt_year = ? AND d.receipt_number = ?",
                             {receipt.captured(1).toInt(), receipt.captured(2).toLongLong()});
    }
    // Only then, since any condition makes the count of a long list slower.
    if (reader.integer("SELECT MAX(id) FROM import_undo") != 0)
        listing.where(giftStandsSql);
    return whereDonorMatches(listing, "d.donor_id", filter.text);
}

void writeDonations(const Reader& reader, const DonationFilter& filter, TableFile& file, JobBoard::Job& progress)
{
    QHash<QString, Fund> funds;
    for (const Fund& fund : allFunds(reader))
        funds.insert(fund.code, fund);
    const auto readRow = [&funds](const Rows& row) {
        const Money given = row.money(4, 5);
        const Money refunded = row.money(10, 5);
        return TableRow{receiptNumber(int(row.integer(1)), row.integer(2)),
                        row.date(6),
                        row.text(3),
                        row.text(12),
                        row.text(13),
                        given - refunded,
                        row.text(5),
                        row.text(7),
                        codeOf(funds.value(row.text(7)).kind),
                        row.text(8),
                        given,
                        refunded,
                        row.text(14)};
    };
    // The names of an import's fields, in no language, so that any desk reads them.
    file.begin(Text::tr("Donations"), {{"receipt"},
                                       {"date"},
                                       {"donor", 28},
                                       {"email", 28},
                                       {"phone", 18},
                                       {"amount"},
                                       {"currency", 9},
                                       {"fund"},
                                       {"fund_kind"},
                                       {"method", 9},
                                       {"given"},
                                       {"refunded"},
                                       {"language", 9}});
    Listing listing = filteredDonations(reader, filter);
    progress.beginStage(Text::tr("Reading the donations"), listing.count(reader));
    listing.sortKeys({{"", {"d.date", "d.id"}}}).inChunks(reader, 1000, readRow, [&](const QList<TableRow>& rows) {
        CallContext::current().throwIfStopRequested();
        for (const TableRow& row : rows)
            file.add(row);
        progress.advance(rows.size());
    });
}

void addCurrencyTotal(DonationTotals& sum, const Rows& row)
{
    sum.totals.add(row.money(1, 0));
    sum.count += row.integer(2);
}

} // namespace

Task<Page<ListedDonation>> DonationRegister::list(DonationFilter filter, PageRequest page)
{
    return m_chain.view(declared("donations.list"), {},
                        [filter = std::move(filter), page = std::move(page)](const Reader& reader) {
                            QStringList topics;
                            Page<ListedDonation> found =
                                filteredDonations(reader, filter)
                                    .sortKeys({{"", {"d.date", "d.id"}},
                                               {"date", {"d.date"}},
                                               {"receipt", {"d.receipt_year", "d.receipt_number"}},
                                               {"donor", {"LOWER(p.name)"}},
                                               {"fund", {"d.fund"}},
                                               {"method", {"d.method"}},
                                               {"amount", {"d.currency", "d.amount"}}})
                                    .page(reader, page, [&topics](const Rows& row) {
                                        topics += receiptTopic({row.integer(0)});
                                        return ListedDonation{
                                            {row.integer(0)}, receiptNumber(int(row.integer(1)), row.integer(2)),
                                            row.text(3),      row.money(4, 5),
                                            row.money(10, 5), row.date(6),
                                            row.text(7),      row.code<PaymentMethod>(8),
                                            {row.integer(9)}, Fund{.code = row.text(7), .name = row.text(11)}.title()};
                                    });
                            const auto deliveries = deliveriesOf(reader, topics);
                            for (ListedDonation& donation : found.rows)
                                donation.delivery = deliveries.value(receiptTopic(donation.id));
                            return found;
                        });
}

Task<DonationTotals> DonationRegister::totals(DonationFilter filter)
{
    return m_chain.read(declared("donations.totals"), [filter = std::move(filter)](const Reader& reader) {
        DonationTotals sum;
        for (Rows rows = filteredDonations(reader, filter).groups(reader, "d.currency", "SUM(d.amount), COUNT(*)");
             rows.next();) {
            addCurrencyTotal(sum, rows);
        }
        for (Rows rows = filteredDonations(reader, filter, refundsOfDonations)
                             .groups(reader, "d.currency", "-SUM(r.amount), 0");
             rows.next();)
            addCurrencyTotal(sum, rows);
        return sum;
    });
}

Task<QMap<QDate, DonationTotals>> DonationRegister::totalsByDay(QDate first, QDate last)
{
    return m_chain.read(declared("donations.totals"), [first, last](const Reader& reader) {
        QMap<QDate, DonationTotals> days;
        for (QDate day = first; day <= last; day = day.addDays(1))
            days.insert(day, {});
        for (Rows rows = reader.query("SELECT currency, SUM(amount), COUNT(*), date FROM donation "
                                      "WHERE date BETWEEN ? AND ? GROUP BY date, currency UNION ALL SELECT currency, "
                                      "-r.amount, CASE WHEN r.undo_id IS NULL THEN 0 ELSE -1 END, d.date FROM "
                                          + refundsOfDonations + " WHERE d.date BETWEEN ? AND ?",
                                      {first, last, first, last});
             rows.next();) {
            addCurrencyTotal(days[rows.date(3)], rows);
        }
        return days;
    });
}

Task<qint64> DonationRegister::save(DonationFilter filter, QString path)
{
    return m_exports.save(
        "donations", std::move(path), [this, filter = std::move(filter)](TableFile* file, JobBoard::Job* progress) {
            return m_book.read("donations.export",
                               [=](const Reader& reader) { writeDonations(reader, filter, *file, *progress); });
        });
}

} // namespace diwan
