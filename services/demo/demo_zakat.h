// Last year's zakat in the demo book: an approved run, some of it paid, and payouts.
#pragma once

#include "services/catalog/services.h"
#include "services/runtime/task.h"

namespace diwan {

/// The book must have its accounts, prices and gifts.
Task<> fillZakatDesk(const Services* services, quint32 seed);

} // namespace diwan
