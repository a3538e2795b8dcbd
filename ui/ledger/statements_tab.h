// The statement of an account or a fund, with a running balance.
#pragma once

#include "services/ledger/statement_records.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class DayField;
class StatTile;

class StatementsTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::StatementsTab)

public:
    StatementsTab(DeskPage& page, std::function<Currency()> currency);

    void refresh() override;
    /// "account", "fund", "from" and "to" say which statement.
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] TableSpec<StatementLine> tableSpec(bool isOfFund) const;
    [[nodiscard]] StatementQuery query() const;
    [[nodiscard]] PagedTable<StatementLine>& table() const;
    void offer(const Chart& chart);
    void showSummary(const LedgerStatement& statement);
    void openEntry(const StatementLine& line);

    std::function<Currency()> m_currency;
    std::optional<StatementQuery> m_shown;
    QComboBox* m_account;
    QComboBox* m_fund;
    DayField* m_from;
    DayField* m_to;
    StatTile* m_opening;
    StatTile* m_debits;
    StatTile* m_credits;
    StatTile* m_closing;
    // Their headings differ, so each has a table, and one is in view.
    PagedTable<StatementLine>* m_accountLines;
    PagedTable<StatementLine>* m_fundLines;
    QPushButton* m_open;
    Latest m_readingChart;
    Latest m_readingSummary;
};

} // namespace diwan
