#include "services/policies/circuit_breaker.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/policies/duration_text.h"
#include "services/policies/policy_log.h"
#include "services/runtime/call_context.h"

#include <algorithm>

namespace diwan {

CircuitBreaker::CircuitBreaker(const char* service, const BreakerOptions& options, const Clock& clock)
    : m_service(service)
    , m_clock(clock)
{
    setOptions(options);
}

Task<> CircuitBreaker::runFrame(TaskFrame* call)
{
    const std::optional<Pass> pass = admit();
    const Instant began = m_clock.now();
    m_pace.begin(began);
    const CallEnding ending = callEndingOf(co_await endOf(*call));
    m_pace.end(began, m_clock.now(), ending);
    if (pass)
        record(*pass, ending);
}

std::optional<CircuitBreaker::Pass> CircuitBreaker::admit()
{
    const std::scoped_lock lock(m_mutex);
    if (m_options.window == 0)
        return std::nullopt;
    CallContext::current().note(Policy::Breaker);
    turnAwayUnlessThereIsRoom();
    if (m_state == BreakerState::HalfOpen)
        ++m_probesInFlight;
    return Pass{m_phase, m_clock.now()};
}

void CircuitBreaker::record(const Pass& pass, CallEnding ending)
{
    const std::scoped_lock lock(m_mutex);
    if (pass.phase != m_phase)
        return;
    if (m_state == BreakerState::HalfOpen)
        --m_probesInFlight;
    if (ending == CallEnding::Cancelled || ending == CallEnding::Rejected)
        return;
    m_window.add({.failed = ending == CallEnding::Failed, .wasSlow = m_clock.now() - pass.began > m_options.slowCall});
    judge();
}

void CircuitBreaker::throwIfOpen()
{
    const std::scoped_lock lock(m_mutex);
    turnAwayUnlessThereIsRoom();
}

void CircuitBreaker::turnAwayUnlessThereIsRoom()
{
    if (m_state == BreakerState::Open) {
        if (const Duration left = untilProbe(); left > Duration::zero()) {
            ++m_turnedAway;
            throw Error::failed(
                breakerOpenCode,
                Text::tr("Calls to \"%1\" are paused, as too many failed or were slow. It will be tried again in %2.")
                    .arg(Text::tr(m_service), durationText(std::chrono::ceil<std::chrono::seconds>(left))));
        }
        changeTo(BreakerState::HalfOpen);
    }
    if (m_state == BreakerState::HalfOpen && m_probesInFlight + m_window.calls() >= m_options.probes) {
        ++m_turnedAway;
        throw Error::failed(
            breakerOpenCode,
            Text::tr("Calls to \"%1\" are paused, as too many failed or were slow. It is being tried again now.")
                .arg(Text::tr(m_service)));
    }
}

void CircuitBreaker::judge()
{
    if (m_state == BreakerState::Open)
        return;
    const bool isProbing = m_state == BreakerState::HalfOpen;
    if (!isProbing)
        m_window.keepLatest(m_options.window);
    if (m_window.calls() < (isProbing ? m_options.probes : std::min(m_options.minimumCalls, m_options.window)))
        return;

    if (m_window.failurePercent() >= m_options.failurePercent || m_window.slowPercent() >= m_options.slowPercent)
        changeTo(BreakerState::Open);
    else if (isProbing)
        changeTo(BreakerState::Closed);
}

void CircuitBreaker::changeTo(BreakerState state)
{
    if (state == BreakerState::Open) {
        qCWarning(policyLog).noquote().nospace()
            << "The breaker of " << m_service << " is open for " << durationText(m_options.openFor) << ": of "
            << m_window.calls() << " calls, " << m_window.failurePercent() << " % failed and " << m_window.slowPercent()
            << " % were slow";
    } else {
        if (state != m_state) {
            qCInfo(policyLog).noquote() << "The breaker of" << m_service
                                        << (state == BreakerState::Closed ? "is closed" : "is half open");
        }
        m_window = {};
    }
    m_state = state;
    ++m_phase;
    m_changedAt = m_clock.now();
    m_probesInFlight = 0;
}

Duration CircuitBreaker::untilProbe() const
{
    if (m_state != BreakerState::Open)
        return {};
    return std::max(m_changedAt + m_options.openFor - m_clock.now(), Duration::zero());
}

void CircuitBreaker::reset()
{
    const std::scoped_lock lock(m_mutex);
    changeTo(BreakerState::Closed);
}

void CircuitBreaker::setOptions(const BreakerOptions& options)
{
    requireValid(options);
    const std::scoped_lock lock(m_mutex);
    m_options = options;
    if (options.window == 0)
        changeTo(BreakerState::Closed);
    else
        judge();
}

BreakerStatus CircuitBreaker::status() const
{
    const CallTimes times = m_pace.times(m_clock.now());
    const std::scoped_lock lock(m_mutex);
    const Duration left = untilProbe();
    // The next call makes this change. Until one comes, an idle service must not look shut off.
    if (m_state == BreakerState::Open && left == Duration::zero())
        return {.state = BreakerState::HalfOpen, .turnedAway = m_turnedAway, .times = times};
    return {m_state, m_window.calls(), m_window.failurePercent(), m_window.slowPercent(), left, m_turnedAway, times};
}

} // namespace diwan
