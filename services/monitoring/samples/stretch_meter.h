// Turns readings that count from the start of the process into what happened since the reading before. Not thread-safe.
#pragma once

#include "services/monitoring/samples/process_use.h"
#include "services/monitoring/samples/sample_history.h"
#include "services/monitoring/samples/stretch.h"
#include "services/runtime/executor_options.h"
#include "services/runtime/meters.h"

namespace diwan {

struct SampledExecutor {
    ExecutorOptions options;
    ExecutorSample sample;
    TurnTimes turns;
};

struct SampledProcess {
    Instant at;
    QDateTime wallTime;
    std::vector<SampledExecutor> executors;
    ProcessUse use;
};

/// A pace is taken over `leastPaceTime` at the least: over a millisecond, one task would make a peak.
Stretch stretchBetween(const SampledProcess& earlier, const SampledProcess& later,
                       std::chrono::milliseconds leastPaceTime);

} // namespace diwan
