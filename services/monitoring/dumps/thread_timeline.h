// What each thread has been doing lately. Thread-safe.
#pragma once

#include "services/runtime/runtime.h"

namespace diwan {

class ThreadTimeline {
public:
    explicit ThreadTimeline(Runtime&) {}

    /// On the monitor's executor, in a process that stays open, until it is cancelled.
    Task<> keep() { co_return; }
};

} // namespace diwan
