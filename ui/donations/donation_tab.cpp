#include "ui/donations/donation_tab.h"

#include "services/funds/fund_service.h"

namespace diwan {

void DonationTab::withOpenFunds(const std::function<void(const QList<Fund>&)>& open)
{
    page().readThenOpen(services().funds.list(), [open](QList<Fund> funds) {
        funds.removeIf([](const Fund& fund) { return fund.isClosed; });
        open(funds);
    });
}

} // namespace diwan
