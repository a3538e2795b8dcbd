// How the executors and the process fared over a stretch of time: that between two samples, or any number of those
// added up. Adding keeps every peak.
#pragma once

#include "services/monitoring/samples/time_spread.h"

#include <array>

namespace diwan {

struct ExecutorLoad {
    qint64 poolSize = 0;
    qint64 active = 0;
    qint64 queued = 0;
    qint64 suspended = 0;
    qint64 peakPerSecond = 0; ///< The pace of finishing in the busiest sample.
    qint64 mostThreads = 0;
    qint64 queueCapacity = 0;
    qint64 mostInFlight = 0;

    qint64 completed = 0;
    qint64 rejected = 0;
    qint64 callerRuns = 0;

    TimeSpread timeQueued;
    TimeSpread timeRunning;

    /// When stretches are added, the highest of each of these is kept.
    static constexpr std::array peaks{&ExecutorLoad::poolSize,      &ExecutorLoad::active,
                                      &ExecutorLoad::queued,        &ExecutorLoad::suspended,
                                      &ExecutorLoad::peakPerSecond, &ExecutorLoad::mostThreads,
                                      &ExecutorLoad::queueCapacity, &ExecutorLoad::mostInFlight};
    static constexpr std::array sums{&ExecutorLoad::completed, &ExecutorLoad::rejected, &ExecutorLoad::callerRuns};

    friend bool operator==(const ExecutorLoad&, const ExecutorLoad&) = default;
};

/// All zero where the system does not say.
struct ProcessLoad {
    qint64 peakCpuPercent = 0; ///< Of one core, in the busiest sample.
    qint64 residentKib = 0;
    qint64 threads = 0;

    qint64 cpuUs = 0;

    static constexpr std::array peaks{&ProcessLoad::peakCpuPercent, &ProcessLoad::residentKib, &ProcessLoad::threads};
    static constexpr std::array sums{&ProcessLoad::cpuUs};

    friend bool operator==(const ProcessLoad&, const ProcessLoad&) = default;
};

struct Stretch {
    qint64 fromMs = 0; ///< Since the epoch.
    qint64 toMs = 0;
    qint64 coveredMs = 0; ///< How much of it some process was sampling for.
    std::array<ExecutorLoad, 5> executors; ///< In the order of Runtime::executors().
    ProcessLoad process;

    /// Of two processes that ran side by side, the work adds up and the higher level counts.
    Stretch& operator+=(const Stretch& other);

    /// Rounded up, so that a trickle is not shown as nothing.
    [[nodiscard]] qint64 perSecond(qint64 count) const;
    [[nodiscard]] qint64 cpuPercent() const; ///< Of one core, on average.

    /// The start of the step that it ends in. Steps are counted from the epoch, so that a chart keeps its shape as it
    /// scrolls.
    [[nodiscard]] qint64 slotMs(qint64 stepMs) const { return (toMs - 1) / stepMs * stepMs; }

    friend bool operator==(const Stretch&, const Stretch&) = default;
};

} // namespace diwan
