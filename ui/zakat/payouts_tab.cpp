#include "ui/zakat/payouts_tab.h"

#include "models/formats/formats.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/search_field.h"
#include "ui/zakat/fund_statement_form.h"
#include "ui/zakat/payout_forms.h"

namespace diwan {

PayoutsTab::PayoutsTab(DeskPage& page, std::function<Currency()> currency)
    : DeskTab(page, "payoutsTab")
    , m_currency(std::move(currency))
    , m_search(new SearchField("payoutSearch", tr("Recipient or purpose"), [this](const QString&) { reload(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    m_room->setObjectName("payoutRoom");
    m_table->sortBy("date", Qt::DescendingOrder);
    layOut({m_search, m_room, nullptr,
            RowButtons(m_table).add("reversePayout", tr("Reverse…"), std::bind_front(&PayoutsTab::reverse, this),
                                    [](const ListedPayout& row) { return !row.isReversed && !row.reverses; }),
            makeButton({"sourcesAndUses", tr("Sources and uses…"), Icon::None,
                        [this, &page] { (new FundStatementForm(page, m_currency()))->open(); }}),
            makeButton(payOutAction("payOut"))},
           {{m_table, 1}});
    reload();
}

Action PayoutsTab::payOutAction(const QString& name)
{
    return {name, tr("Pay out…"), Icon::Plus, [this] { (new PayoutForm(page(), m_currency()))->open(); }};
}

TableSpec<ListedPayout> PayoutsTab::tableSpec() const
{
    using Row = const ListedPayout&;
    const auto purpose = [](Row row) {
        const QString& note = row.payout.note;
        return row.reverses ? tr("Reversal: %1").arg(note) : row.isReversed ? tr("(Reversed) %1").arg(note) : note;
    };
    return {
        .name = "payoutTable",
        .accessibleName = tr("Payouts"),
        .columns = {{tr("Date"), [](Row row) { return formatDate(row.payout.date); }, "date", CellKind::Date},
                    {tr("Recipient"), [](Row row) { return row.payout.recipient; }, "recipient", CellKind::Text,
                     ColumnWidth::Stretch},
                    {tr("Class"), [](Row row) { return titleOf(row.payout.recipientClass); }},
                    {tr("For"), purpose, {}, CellKind::Text, ColumnWidth::Stretch},
                    {tr("Paid by"), [](Row row) { return titleOf(row.payout.method); }},
                    {tr("Amount"), [](Row row) { return formatMoney(row.payout.amount); }, "amount", CellKind::Amount}},
        .key = [](Row row) { return QString::number(row.id.value); },
        .load = [this](const PageRequest& rows) { return services().payouts.payouts(m_search->query(), rows); }};
}

void PayoutsTab::refresh()
{
    page().reread(m_readingRoom, services().payouts.room(), [this](const PayoutRoom& room) {
        m_room->setText(tr("In the fund: %1").arg(formatMoney(room.fund.in(m_currency()))));
    });
    m_table->refresh();
}

void PayoutsTab::focusOn(const Focus& focus)
{
    m_search->search(focus.value("search"));
    m_table->select(focus.value("payout"));
}

void PayoutsTab::reload()
{
    const EmptyMessage none{Icon::Zakat, tr("Nothing has been paid out"),
                            tr("Zakat goes from its own fund to the eight classes of recipient."),
                            payOutAction("firstPayout")};
    m_table->setEmptyMessage(m_search->query().isEmpty() ? none : DeskWords::noMatch());
    m_table->reload();
}

void PayoutsTab::reverse(const ListedPayout& row)
{
    askToReverse(page(), formatMoney(row.payout.amount), tr("Paid to %1").arg(row.payout.recipient),
                 [this, id = row.id](const QString& reason) { return services().payouts.reverse(id, reason); });
}

} // namespace diwan
