// The delays and faults of a call to an outside service, for a sandbox book. Thread-safe.
#pragma once

#include "services/runtime/timers.h"

namespace diwan {

struct LineQuality {
    int latencyMs = 0;
    int jitterMs = 0; ///< Up to this much more, at random.
    int failurePercent = 0;
};

/// Trouble that a drill lays over a line's quality, which it leaves as the settings have it.
struct LineFault {
    Duration delay{};
    bool losesRequests = false;
    bool losesAnswers = false; ///< The service does the work, and the caller never hears of it.
};

class SimulatedLine {
public:
    explicit SimulatedLine(Timers& timers)
        : m_timers(timers)
    {
    }

    void setQuality(LineQuality quality);
    void setFault(LineFault fault);
    [[nodiscard]] LineFault fault() const;

    /// Takes the line's time, and then perhaps fails.
    Task<> reach(QString service) const;
    [[nodiscard]] bool dropsAnswer() const;
    [[noreturn]] static void failToAnswer(const QString& service);

private:
    [[nodiscard]] LineQuality quality() const;
    [[nodiscard]] bool dropsMessage() const;

    Timers& m_timers;
    mutable std::mutex m_mutex;
    LineQuality m_quality;
    LineFault m_fault;
};

} // namespace diwan
