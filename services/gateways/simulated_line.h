// The delays and faults of a call to an outside service, for a sandbox book. Thread-safe.
#pragma once

#include "services/runtime/timers.h"

namespace diwan {

struct LineQuality {
    int latencyMs = 0;
    int jitterMs = 0; ///< Up to this much more, at random.
    int failurePercent = 0;
};

class SimulatedLine {
public:
    explicit SimulatedLine(Timers& timers)
        : m_timers(timers)
    {
    }

    void setQuality(LineQuality quality);

    /// Takes the line's time, and then perhaps fails.
    Task<> reach(QString service) const;
    [[nodiscard]] bool dropsMessage() const;
    [[noreturn]] static void failToAnswer(const QString& service);

private:
    [[nodiscard]] LineQuality quality() const;

    Timers& m_timers;
    mutable std::mutex m_mutex;
    LineQuality m_quality;
};

} // namespace diwan
