// The trial balance at the end of any day.
#pragma once

#include "services/ledger/chart_records.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Badge;
class DayField;

class BalancesTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::BalancesTab)

public:
    BalancesTab(DeskPage& page, std::function<Currency()> currency);

    void refresh() override;

private:
    [[nodiscard]] TableSpec<AccountBalance> tableSpec() const;
    void showBalances(const LedgerBalances& balances);
    void showFailure(const Error& error);
    void openStatement(const AccountBalance& row);

    std::function<Currency()> m_currency;
    QList<AccountBalance> m_rows;
    DayField* m_day;
    Badge* m_state;
    Label* m_totals = new Label({}, TextRole::Strong);
    PagedTable<AccountBalance>* m_table;
    Latest m_reading;
};

} // namespace diwan
