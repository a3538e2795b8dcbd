// The Contracts page: each murabaha, the portfolio, and what is held for charity.
#pragma once

#include "ui/desk/desk_tab.h"

namespace diwan {

class ContractsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ContractsPage)

public:
    explicit ContractsPage(const Desk& desk);

    void refresh() override;
    /// "tab" is contracts, portfolio or charity. That tab reads the other keys.
    void focusOn(const Focus& focus) override;

private:
    void addCollectMenu();
    void importContracts(const QString& file = {});

    DeskTabs* m_tabs;
    Latest m_readingSummary;
};

} // namespace diwan
