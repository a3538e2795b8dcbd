#include "services/policies/call_pace.h"

namespace diwan {

namespace {

constexpr size_t endedCallsKept = 8;
/// More than those kept, so that calls which hang can outnumber the quick ones before them.
constexpr size_t callsUnderWayGiven = 2 * endedCallsKept;

} // namespace

void CallPace::begin(Instant now)
{
    const std::scoped_lock lock(m_mutex);
    ++m_underWay[now];
}

void CallPace::end(Instant began, Instant now, CallEnding ending)
{
    const std::scoped_lock lock(m_mutex);
    if (--m_underWay[began] == 0)
        m_underWay.erase(began);
    if (ending == CallEnding::Cancelled || ending == CallEnding::Rejected)
        return;
    m_ended.emplace_back(began, now);
    if (m_ended.size() > endedCallsKept)
        m_ended.pop_front();
}

CallTimes CallPace::times(Instant now) const
{
    const std::scoped_lock lock(m_mutex);
    CallTimes times;
    for (const auto& [began, ended] : m_ended)
        times.ended.push_back({ended - began, now - ended});
    for (const auto& [began, calls] : m_underWay) {
        const size_t room = callsUnderWayGiven - times.underWay.size();
        if (room == 0)
            break;
        times.underWay.insert(times.underWay.end(), std::min(calls, room), now - began);
    }
    return times;
}

} // namespace diwan
