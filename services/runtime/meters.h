// The gauges and counters of an executor. Thread-safe.
#pragma once

#include "services/runtime/histogram.h"

#include <atomic>

namespace diwan {

struct GaugeReading {
    qint64 value = 0;
    qint64 peak = 0; ///< Since the last sample. Most tasks last microseconds, and the value alone would miss a burst.
    qint64 highest = 0; ///< Ever.
};

class Gauge {
public:
    void add(qint64 change);
    [[nodiscard]] qint64 value() const { return m_value.load(std::memory_order_relaxed); }
    [[nodiscard]] GaugeReading read() const;

    /// Reads, and starts the next peak. For one sampler alone.
    GaugeReading sample();

private:
    std::atomic<qint64> m_value = 0;
    std::atomic<qint64> m_peak = 0;
    std::atomic<qint64> m_highest = 0;
};

/// A task takes a turn on a thread from its start, or from each time that it is woken, until it waits or ends.
struct TurnTimes {
    Histogram queued; ///< How long each turn was waited for.
    Histogram running; ///< How long it lasted.
};

struct ExecutorMeters {
    Gauge poolSize; ///< Live threads.
    Gauge active; ///< Threads running a task now.
    Gauge queued; ///< Tasks that are ready, with no thread yet.
    Gauge suspended; ///< Tasks that wait, holding no thread.
    std::atomic<qint64> completed = 0; ///< With a value, an error or cancelled.
    std::atomic<qint64> rejected = 0; ///< Refused or discarded.
    std::atomic<qint64> callerRuns = 0;
};

} // namespace diwan
