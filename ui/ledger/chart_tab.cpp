#include "ui/ledger/chart_tab.h"

#include "services/bookkeeping/manual_entry_service.h"
#include "services/ledger/ledger_service.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/search_field.h"

namespace diwan {

ChartTab::ChartTab(DeskPage& page)
    : DeskTab(page, "chartTab")
    , m_search(new SearchField("chartSearch", tr("Title or name"), [this](const QString&) { m_table->reload(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    const auto open = [&page](const LedgerAccount& row) {
        page.focusOn({{"tab", "statements"}, {"account", row.name}});
    };
    m_table->onActivated(open);
    layOut({m_search, nullptr, RowButtons(m_table).add("chartStatement", tr("Statement"), open),
            makeButton({"addAccount", tr("Add account…"), Icon::Plus, [this] { addAccount(); }})},
           {{m_table, 1}});
}

TableSpec<LedgerAccount> ChartTab::tableSpec() const
{
    using Row = const LedgerAccount&;
    const auto use = [](Row row) {
        return std::array{tr("Its records only"), tr("Records and manual entries"), tr("Manual entries")}.at(
            size_t(row.use));
    };
    return {.name = "chartTable",
            .accessibleName = tr("Chart of accounts"),
            .columns = {{tr("Account"), &LedgerAccount::title, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Name"), &LedgerAccount::name, {}, CellKind::Code, ColumnWidth::Stretch},
                        {tr("Kind"), [](Row row) { return titleOf(row.kind()); }},
                        {tr("Posted to by"), use}},
            .key = &LedgerAccount::name,
            .rows = [this] { return matching(); },
            .empty = DeskWords::noMatch()};
}

QList<LedgerAccount> ChartTab::matching() const
{
    QList<LedgerAccount> found = m_accounts;
    found.removeIf([this](const LedgerAccount& each) {
        return !(each.title + u' ' + each.name).contains(m_search->query(), Qt::CaseInsensitive);
    });
    return found;
}

void ChartTab::refresh()
{
    page().reread(m_reading, services().ledger.chart(), [this](const Chart& chart) {
        m_accounts = chart.accounts();
        m_table->refresh();
    });
}

void ChartTab::addAccount()
{
    auto* form = new FormDialog("ledgerAccountForm", tr("Add an account"), tr("Add"), this);
    form->setIntroduction(tr("It is for manual entries, and stays in the chart for good."));
    form->addText("title", tr("Title"), tr("Such as Office rent"));
    form->addChoice("kind", tr("Kind"), DeskWords::choicesOf<AccountKind>());
    form->setValue("kind", codeOf(AccountKind::Expense));
    form->onSubmit([this, form] {
        form->send(desk().caller, services().manualEntries.addAccount(form->value("title"), form->value("kind")),
                   [this](const LedgerAccount& added) {
                       page().announce(tr("%1 was added, as %2.").arg(added.title, added.name));
                       m_table->select(added.name);
                   });
    });
    form->open();
}

} // namespace diwan
