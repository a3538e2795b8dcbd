// A few requests for the demo's operator to approve.
#pragma once

#include "services/catalog/services.h"
#include "services/runtime/task.h"

namespace diwan {

/// They are made in Diwan's own name, so that they wait although the book has one operator.
Task<> fillApprovals(const Services* services);

} // namespace diwan
