// The Donations page: gifts, donors, funds, recurring gifts, messages, card payments, and the bank.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

class DeskTabs;
class GiftsTab;

class DonationsPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::DonationsPage)

public:
    explicit DonationsPage(const Desk& desk);

    void refresh() override;
    /// "tab" is gifts (the default), donors, funds, recurring, messages, payments, reconcile or bank. That tab reads
    /// the other keys. "import" is donations or statements, to import "file".
    void focusOn(const Focus& focus) override;

private:
    DeskTabs* m_tabs;
    GiftsTab* m_gifts;
};

} // namespace diwan
