#include "services/monitoring/alerts/window_pulse.h"

#include <algorithm>
#include <utility>

namespace diwan {

WindowPulse::WindowPulse(Post post)
    : m_post(std::move(post))
{
}

Duration WindowPulse::silence(Instant now)
{
    // A longer gap means that the whole process stood still, as when the computer slept, and is not the window's doing.
    constexpr Duration longestGap = std::chrono::milliseconds(1'250);
    const Duration gap = now - std::exchange(m_lastFelt, now);
    if (m_hasAnswered->exchange(false)) {
        m_silence = {};
        m_post([hasAnswered = m_hasAnswered] { *hasAnswered = true; });
    } else {
        m_silence += std::min(gap, longestGap);
    }
    return m_silence;
}

} // namespace diwan
