// What the system knows of one thread's work, which tells a long calculation from a task that is stuck.
#pragma once

#include "services/runtime/clock.h"

#include <optional>

namespace diwan {

struct ThreadEffort {
    Duration processorTime{}; ///< Since the thread began.
    bool isAwake = false; ///< On a processor, ready for one, or waiting for the disk.
};

/// Nothing for a thread that has ended, and on a system that does not say.
std::optional<ThreadEffort> readThreadEffort(qint64 threadId);

} // namespace diwan
