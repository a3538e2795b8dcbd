// What this process takes from the machine.
#pragma once

#include "services/runtime/clock.h"

#include <optional>

namespace diwan {

struct ProcessUse {
    Duration cpuTime{}; ///< On all cores, since the process began.
    qint64 residentBytes = 0;
    qint64 threads = 0;
    qint64 openFiles = 0;
};

/// Nothing where the system does not say. Thread-safe.
std::optional<ProcessUse> readProcessUse();

} // namespace diwan
