// The recent samples of one executor, from which its health is judged.
#pragma once

#include "services/runtime/clock.h"

#include <deque>
#include <vector>

namespace diwan {

struct Level {
    qint64 value = 0;
    qint64 peak = 0; ///< Since the sample before.
};

struct ExecutorSample {
    Instant at;
    Level poolSize;
    Level active;
    Level queued;
    Level suspended;
    qint64 completed = 0; ///< These three count from the start of the process.
    qint64 rejected = 0;
    qint64 callerRuns = 0;
};

class SampleHistory {
public:
    explicit SampleHistory(size_t capacity)
        : m_capacity(capacity)
    {
    }

    void add(const ExecutorSample& sample); ///< Forgets the oldest when it is full.

    /// Those from `from` to `to`, the oldest first.
    [[nodiscard]] std::vector<ExecutorSample> between(Instant from, Instant to) const;
    [[nodiscard]] const ExecutorSample& latest() const { return m_samples.back(); }

private:
    size_t m_capacity;
    std::deque<ExecutorSample> m_samples;
};

/// How fast a counter rose from one sample to a later one, rounded up so that a trickle is not shown as nothing.
qint64 perSecond(const ExecutorSample& earlier, const ExecutorSample& later, qint64 ExecutorSample::* counter);

} // namespace diwan
