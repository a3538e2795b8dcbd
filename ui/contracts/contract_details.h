// The tabs under a contract's stages: its figures, its schedule as a table and a chart, and its history.
#pragma once

#include "services/contracts/contract_service.h"
#include "ui/widgets/paged_table.h"

class QTabWidget;

namespace diwan {

class BarChart;
class DetailsGrid;

class ContractDetails final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ContractDetails)

public:
    ContractDetails(Caller& caller, const std::function<void(int entry)>& onReverse);

    void showContract(const ContractView& view);
    void showHistory();

private:
    void showFigures();
    void showChart();
    [[nodiscard]] TableSpec<Due> scheduleSpec() const;
    [[nodiscard]] TableSpec<ContractEvent> historySpec() const;

    std::optional<ContractView> m_view;
    QTabWidget* m_tabs;
    DetailsGrid* m_figures;
    PagedTable<Due>* m_schedule;
    BarChart* m_chart;
    PagedTable<ContractEvent>* m_history;
};

} // namespace diwan
