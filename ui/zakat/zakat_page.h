// The Zakat page: today's nisab and the gold price behind it, the accounts, and the runs with their results.
#pragma once

#include "models/zakat/metal_price.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class Card;
class StatTile;
class TimeChart;
class ZakatTables;

class ZakatPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ZakatPage)

public:
    explicit ZakatPage(const Desk& desk);

    void refresh() override;
    /// "set-price" opens that form for a currency; anything else shows the latest results.
    void focusOn(const Focus& focus) override;

private:
    void addButtons();
    [[nodiscard]] Currency shownCurrency() const;
    void readFigures();
    void setPrice(Currency currency);
    void fetchPrices();
    [[nodiscard]] QString ageOf(const MetalPrice& price) const;
    void askToRun();
    void assess(const QString& account);

    QComboBox* m_currency;
    StatTile* m_nisab;
    StatTile* m_due;
    TimeChart* m_chart;
    ZakatTables* m_tables;
    QPushButton* m_prices = nullptr;
    QPushButton* m_run = nullptr;
    Latest m_readingCurrencies;
    Latest m_countingAccounts;
    Latest m_readingNisab;
    Latest m_readingPrices;
    Latest m_readingRun;
    Latest m_assessing;
};

} // namespace diwan
