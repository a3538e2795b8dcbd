// The delays and faults of a call to an outside service, for a sandbox book. Thread-safe.
#pragma once

#include "services/runtime/timers.h"

namespace diwan {

struct LineQuality {
    std::chrono::milliseconds latency{};
    std::chrono::milliseconds jitter{}; ///< Up to this much more, at random.
    int failurePercent = 0;
};

class SimulatedLine {
public:
    SimulatedLine(LineQuality quality, Timers& timers)
        : m_quality(quality)
        , m_timers(timers)
    {
    }

    /// Takes the line's time, and then perhaps fails.
    Task<> reach(QString service) const;
    [[nodiscard]] bool dropsMessage() const;
    [[noreturn]] static void failToAnswer(const QString& service);

private:
    LineQuality m_quality;
    Timers& m_timers;
};

} // namespace diwan
