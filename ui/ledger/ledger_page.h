// The Ledger page: the trial balance, the journal behind it, statements, the chart of accounts and what is closed.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

class Badge;
class DeskTabs;

class LedgerPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::LedgerPage)

public:
    explicit LedgerPage(const Desk& desk);

    void refresh() override;
    /// "tab" is balances (the default), journal, statements, chart, days or periods, and that tab reads the other keys.
    /// "currency" is that of the figures.
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] Currency shownCurrency() const;
    void newEntry();

    Badge* m_closed;
    QComboBox* m_currency;
    DeskTabs* m_tabs;
    Latest m_readingCurrencies;
    Latest m_readingPeriod;
};

} // namespace diwan
