#include "services/monitoring/alerts/waking_time.h"

#include <algorithm>
#include <utility>

namespace diwan {

void WakingTime::beat(Instant now)
{
    constexpr Duration usualGap = std::chrono::seconds(1);
    constexpr size_t standstillsKept = 8;
    const Instant last = std::exchange(m_lastBeat, now).value_or(now);
    if (now - last <= 10 * usualGap)
        return;
    m_standstills.push_back({last + usualGap, now});
    if (m_standstills.size() > standstillsKept)
        m_standstills.pop_front();
}

Duration WakingTime::between(Instant from, Instant to) const
{
    Duration awake = to - from;
    for (const Standstill& still : m_standstills)
        awake -= std::max(Duration::zero(), std::min(to, still.to) - std::max(from, still.from));
    return awake;
}

} // namespace diwan
