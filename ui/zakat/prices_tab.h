// One metal's prices in one currency, with a chart of the nisab that they make.
#pragma once

#include "services/zakat/price_records.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Card;
class TimeChart;

class PricesTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::PricesTab)

public:
    PricesTab(DeskPage& page, std::function<Currency()> currency);

    void refresh() override;

private:
    [[nodiscard]] Metal metal() const;
    [[nodiscard]] TableSpec<FlaggedPrice> tableSpec() const;
    void fetch();

    std::function<Currency()> m_currency;
    QComboBox* m_metal;
    PagedTable<FlaggedPrice>* m_table;
    Card* m_card;
    TimeChart* m_chart;
    QPushButton* m_fetch;
    QString m_shown;
    Latest m_reading;
};

} // namespace diwan
