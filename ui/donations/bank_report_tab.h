// The bank against the book, what explains the difference, and the statements that it rests on.
#pragma once

#include "services/banking/bank_register.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class DayField;
class StatTile;

class BankReportTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::BankReportTab)

public:
    explicit BankReportTab(DeskPage& page);

    void refresh() override;

private:
    [[nodiscard]] TableSpec<BankReport::Line> causesSpec() const;
    [[nodiscard]] TableSpec<BankStatement> statementsSpec() const;
    void questionChanged();
    void showReport(const std::optional<BankReport>& report);
    void openCause(const BankReport::Line& line);

    std::optional<BankReport> m_report;
    QComboBox* m_currency;
    DayField* m_day;
    StatTile* m_bank;
    StatTile* m_book;
    StatTile* m_difference;
    PagedTable<BankReport::Line>* m_causes;
    PagedTable<BankStatement>* m_statements;
    Latest m_reading;
};

} // namespace diwan
