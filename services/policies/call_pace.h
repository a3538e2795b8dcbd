// How long a service's latest calls took, and how long those under way have taken so far: a slow service shows in the
// second well before the first. Thread-safe.
#pragma once

#include "services/policies/call_ending.h"
#include "services/runtime/clock.h"

#include <deque>
#include <map>
#include <vector>

namespace diwan {

struct CallTimes {
    struct Ended {
        Duration took{};
        Duration ago{};
    };

    std::vector<Ended> ended; ///< The latest few.
    std::vector<Duration> underWay; ///< The oldest few, the oldest first.
};

class CallPace {
public:
    void begin(Instant now);
    /// A call that was cancelled or rejected says nothing of the service, and is forgotten.
    void end(Instant began, Instant now, CallEnding ending);

    [[nodiscard]] CallTimes times(Instant now) const;

private:
    mutable std::mutex m_mutex;
    std::map<Instant, size_t> m_underWay; ///< How many began at each instant. The bulkhead bounds them.
    std::deque<std::pair<Instant, Instant>> m_ended;
};

} // namespace diwan
