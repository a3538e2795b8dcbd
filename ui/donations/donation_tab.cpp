#include "ui/donations/donation_tab.h"

#include "services/funds/fund_service.h"

namespace diwan {

void DonationTab::withOpenFunds(const std::function<void(const QList<Fund>&)>& open)
{
    desk().caller.latest(
        m_openingForm, this, services().funds.list(),
        [open](QList<Fund> funds) {
            funds.removeIf([](const Fund& fund) { return fund.isClosed; });
            open(funds);
        },
        [this](const Error& error) { page().banner().showError(error); });
}

} // namespace diwan
