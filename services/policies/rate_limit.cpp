#include "services/policies/rate_limit.h"

namespace diwan {

RateLimit::RateLimit(const RateLimitOptions& options, Runtime& runtime)
    : m_runtime(runtime)
{
    setOptions(options);
}

Task<> RateLimit::waitForTurn()
{
    if (options().calls == 0)
        co_return;
    CallContext::current().note(Policy::RateLimit);
    const Bulkhead::Place first = co_await m_line.enter();
    while (const std::optional<Delay> delay = takeTurn()) {
        const Timers::Handle alarm = m_runtime.timers.after(delay->length, [over = delay->over] { over->raise(); });
        co_await delay->over->wait();
        CallContext::current().throwIfStopRequested();
    }
}

std::optional<RateLimit::Delay> RateLimit::takeTurn()
{
    const std::scoped_lock lock(m_mutex);
    if (m_options.calls == 0)
        return std::nullopt;
    const Instant now = m_runtime.clock.now();
    while (!m_begun.empty() && now - m_begun.front() >= m_options.period)
        m_begun.pop_front();
    if (std::ssize(m_begun) < m_options.calls) {
        m_begun.push_back(now);
        return std::nullopt;
    }
    m_firstInLine = std::make_shared<Signal>();
    return Delay{m_begun.front() + m_options.period - now, m_firstInLine};
}

void RateLimit::setOptions(const RateLimitOptions& options)
{
    requireValid(options);
    const std::scoped_lock lock(m_mutex);
    m_options = options;
    if (m_firstInLine)
        m_firstInLine->raise();
}

RateLimitOptions RateLimit::options() const
{
    const std::scoped_lock lock(m_mutex);
    return m_options;
}

int RateLimit::waiting() const
{
    const BulkheadStatus line = m_line.status();
    return line.inFlight + line.waiting;
}

} // namespace diwan
