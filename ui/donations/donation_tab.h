// One tab of the Donations page.
#pragma once

#include "models/donations/fund.h"
#include "ui/desk/desk_tab.h"

namespace diwan {

class DonationTab : public DeskTab {
public:
    using DeskTab::DeskTab;

protected:
    /// Reads the funds that take gifts, for a form.
    void withOpenFunds(const std::function<void(const QList<Fund>&)>& open);
};

} // namespace diwan
