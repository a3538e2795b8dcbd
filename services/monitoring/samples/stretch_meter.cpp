#include "services/monitoring/samples/stretch_meter.h"

#include <algorithm>

namespace diwan {

namespace {

TimeSpread spreadBetween(const Histogram& earlier, const Histogram& later)
{
    return later.count() == earlier.count() ? TimeSpread() : TimeSpread::of(later.since(earlier));
}

ExecutorLoad loadBetween(const SampledExecutor& earlier, const SampledExecutor& later, const Stretch& paceTime)
{
    const ExecutorSample& sample = later.sample;
    const qint64 completed = sample.completed - earlier.sample.completed;
    return {.poolSize = sample.poolSize.peak,
            .active = sample.active.peak,
            .queued = sample.queued.peak,
            .suspended = sample.suspended.peak,
            .peakPerSecond = paceTime.perSecond(completed),
            .mostThreads = later.options.threads.max,
            .queueCapacity = later.options.queueCapacity,
            .mostInFlight = later.options.maxInFlight,
            .completed = completed,
            .rejected = sample.rejected - earlier.sample.rejected,
            .callerRuns = sample.callerRuns - earlier.sample.callerRuns,
            .timeQueued = spreadBetween(earlier.turns.queued, later.turns.queued),
            .timeRunning = spreadBetween(earlier.turns.running, later.turns.running)};
}

} // namespace

// The start is counted back from the end, so that setting the clock, or a computer's sleep, stretches nothing.
Stretch stretchBetween(const SampledProcess& earlier, const SampledProcess& later,
                       std::chrono::milliseconds leastPaceTime)
{
    using namespace std::chrono;
    const milliseconds elapsed = round<milliseconds>(later.at - earlier.at);
    // A reading that failed is all zero.
    const bool hasCpuTime = earlier.use.threads > 0 && later.use.threads > 0;
    const qint64 cpuUs = hasCpuTime ? floor<microseconds>(later.use.cpuTime - earlier.use.cpuTime).count() : 0;
    const Stretch paceTime{.coveredMs = std::max(elapsed, leastPaceTime).count(), .process = {.cpuUs = cpuUs}};

    const qint64 toMs = later.wallTime.toMSecsSinceEpoch();
    Stretch stretch{.fromMs = toMs - elapsed.count(),
                    .toMs = toMs,
                    .coveredMs = elapsed.count(),
                    .process = {.peakCpuPercent = paceTime.cpuPercent(),
                                .residentKib = later.use.residentBytes / 1024,
                                .threads = later.use.threads,
                                .cpuUs = cpuUs}};
    for (size_t index = 0; index < stretch.executors.size(); ++index)
        stretch.executors.at(index) = loadBetween(earlier.executors.at(index), later.executors.at(index), paceTime);
    return stretch;
}

} // namespace diwan
