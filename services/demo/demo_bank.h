// The demo's bank statement: most of it matched, some of it suggested, and a little that the book lacks.
#pragma once

#include "services/catalog/services.h"
#include "services/runtime/task.h"

namespace diwan {

/// The book must have its gifts and contracts. The statement is written to `path`, and imported from there.
Task<> fillBank(const Services* services, QString path);

} // namespace diwan
