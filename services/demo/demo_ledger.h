// The capital with which the demo's institution began, and from which it buys the assets that it sells.
#pragma once

#include "services/catalog/services.h"
#include "services/runtime/task.h"

namespace diwan {

/// The book must have its contracts, and no closed period.
Task<> fillLedger(const Services* services);

} // namespace diwan
