// Tells time that the process was awake for from time that it stood still, as when a laptop sleeps. A call that spans
// such a night was not slow, and a task that spans it was not stuck. One task at a time may use it.
#pragma once

#include "services/runtime/clock.h"

#include <deque>
#include <optional>

namespace diwan {

class WakingTime {
public:
    /// To be called about once a second. A far longer gap counts as standing still.
    void beat(Instant now);

    [[nodiscard]] Duration between(Instant from, Instant to) const;

private:
    struct Standstill {
        Instant from;
        Instant to;
    };

    std::optional<Instant> m_lastBeat;
    std::deque<Standstill> m_standstills; ///< The latest few.
};

} // namespace diwan
