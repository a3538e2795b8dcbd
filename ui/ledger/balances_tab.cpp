#include "ui/ledger/balances_tab.h"

#include "models/formats/formats.h"
#include "services/bookkeeping/ledger_papers.h"
#include "services/ledger/ledger_service.h"
#include "ui/ledger/export_form.h"
#include "ui/widgets/badge.h"
#include "ui/widgets/day_field.h"
#include "ui/widgets/row_buttons.h"

namespace diwan {

BalancesTab::BalancesTab(DeskPage& page, std::function<Currency()> currency)
    : DeskTab(page, "balancesTab")
    , m_currency(std::move(currency))
    , m_day(new DayField("balanceDate", tr("Day of the trial balance"), tr("Today"),
                         [this] {
                             m_reading.drop();
                             refresh();
                         }))
    , m_state(new Badge)
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    m_state->setObjectName("balanceState");
    m_state->hide();
    m_totals->setObjectName("balanceTotals");
    const auto open = std::bind_front(&BalancesTab::openStatement, this);
    m_table->onActivated(open);
    layOut({new Label(tr("At the end of"), TextRole::Muted), m_day, m_state, m_totals, nullptr,
            RowButtons(m_table).add("balanceStatement", tr("Statement"), open),
            ExportForm::button(page, "exportBalances", [this] { return TrialBalanceQuery{m_day->day()}; })},
           {{m_table, 1}});
}

TableSpec<AccountBalance> BalancesTab::tableSpec() const
{
    using Row = const AccountBalance&;
    return {.name = "balanceTable",
            .accessibleName = tr("Trial balance"),
            .columns = {{tr("Account"), &AccountBalance::title, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Name"), &AccountBalance::account, {}, CellKind::Code, ColumnWidth::Stretch},
                        {tr("Kind"), [](Row row) { return titleOf(LedgerAccount{row.account}.kind()); }},
                        {tr("Debit"), [](Row row) { return formatDebit(row.balance); }, {}, CellKind::Amount},
                        {tr("Credit"), [](Row row) { return formatCredit(row.balance); }, {}, CellKind::Amount}},
            .key = &AccountBalance::account,
            .rows = [this] { return m_rows; }};
}

void BalancesTab::refresh()
{
    page().reread(m_reading, services().ledger.balances(m_day->day()),
                  std::bind_front(&BalancesTab::showBalances, this), std::bind_front(&BalancesTab::showFailure, this));
}

void BalancesTab::showBalances(const LedgerBalances& balances)
{
    const Currency currency = m_currency();
    m_rows = balances.accountsIn(currency);
    m_state->setStatus(balances.isBalanced ? tr("Balanced") : tr("Out of balance"),
                       balances.isBalanced ? Tone::Success : Tone::Error);
    m_state->setHidden(balances.accounts.isEmpty());
    m_totals->setText(m_rows.isEmpty() ? QString()
                                       : tr("Debits %1 · credits %2")
                                             .arg(formatMoney(balances.debits.in(currency)),
                                                  formatMoney(balances.credits.in(currency))));
    m_table->setEmptyMessage({Icon::Ledger,
                              tr("Nothing in %1 up to %2").arg(currency.code(), formatDate(balances.date)),
                              tr("Gifts, payouts and contracts post here by themselves. Opening balances are a new "
                                 "entry.")});
    m_table->refresh();
}

// The figures of another day must not stay beside a date that was refused.
void BalancesTab::showFailure(const Error& error)
{
    m_rows.clear();
    m_state->hide();
    m_totals->clear();
    m_table->setEmptyMessage({Icon::Warning, tr("There is no trial balance to show"), error.message()});
    m_table->refresh();
}

void BalancesTab::openStatement(const AccountBalance& row)
{
    page().focusOn({{"tab", "statements"}, {"account", row.account}, {"to", m_day->day()}});
}

} // namespace diwan
