// The portfolio in one currency: what is outstanding, at risk and expected. Each figure opens the contracts behind it.
#pragma once

#include "services/contracts/portfolio_service.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class BarChart;
class StatTile;

class PortfolioTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::PortfolioTab)

public:
    using Open = std::function<void(const QString& title, const ContractFilter& filter)>;

    PortfolioTab(DeskPage& page, Open open);

    void refresh() override;
    /// For the page to place.
    [[nodiscard]] QComboBox* currencyChoice() const { return m_currency; }

private:
    StatTile* makeTile(const QString& name, const QString& caption, const ContractFilter& behindIt);
    BarChart* makeChart(const QString& name, const QString& title, const QString& categoryTitle,
                        const QString& emptyText);
    [[nodiscard]] TableSpec<AgeBand> ageingSpec() const;
    [[nodiscard]] TableSpec<ExpectedCash> expectedSpec() const;
    void open(const QString& title, ContractFilter filter) const;
    void openBand(AgeBand band) const;
    void openMonth(QDate month) const;
    void showReport();

    Open m_open;
    QList<PortfolioReport> m_reports;
    PortfolioReport m_shown;
    QComboBox* m_currency;
    StatTile* m_outstanding;
    StatTile* m_over30;
    StatTile* m_over90;
    StatTile* m_deferred;
    StatTile* m_charity;
    BarChart* m_ageingChart;
    BarChart* m_expectedChart;
    PagedTable<AgeBand>* m_ageing;
    PagedTable<ExpectedCash>* m_expected;
    Latest m_reading;
};

} // namespace diwan
