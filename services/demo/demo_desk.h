// What a donation desk has besides plain gifts: campaigns, spending, recurring gifts, a refund, and donors entered
// twice.
#pragma once

#include "services/catalog/services.h"
#include "services/runtime/task.h"

namespace diwan {

Task<> fillDonationDesk(const Services* services, quint32 seed);

} // namespace diwan
