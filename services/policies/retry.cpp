#include "services/policies/retry.h"

#include "services/policies/duration_text.h"
#include "services/policies/policy_log.h"
#include "services/runtime/traced_step.h"

#include <QRandomGenerator>

#include <algorithm>
#include <cmath>

namespace diwan {

namespace {

bool isWorthRetrying(const std::exception_ptr& thrown, const RetryCondition& isRetried)
{
    if (!isUnanswered(thrown))
        return false;
    const Error error = Error::from(thrown);
    return error.code() != breakerOpenCode && (!isRetried || isRetried(error));
}

} // namespace

Duration waitAfterAttempt(const RetryOptions& options, int attempt, double chance)
{
    if (options.wait == Duration::zero())
        return {};
    // In floating point, where growth without end is infinity and not an overflow.
    using Ticks = std::chrono::duration<double, Duration::period>;
    const Ticks longest = options.longestWait;
    const Ticks grown = std::min<Ticks>(options.wait * std::pow(options.multiplier, attempt - 1), longest);
    // The range is cut at the ceiling before the draw, so that waits which have reached it still spread out.
    const Ticks jitter = grown * options.jitterPercent / 100;
    const Ticks least = grown - jitter;
    const Ticks most = std::min(grown + jitter, longest);
    return std::chrono::round<Duration>(least + (most - least) * chance);
}

Retry::Retry(const RetryOptions& options, Timers& timers)
    : m_timers(timers)
{
    setOptions(options);
}

void Retry::setOptions(const RetryOptions& options)
{
    requireValid(options);
    const std::scoped_lock lock(m_mutex);
    m_options = options;
}

RetryOptions Retry::options() const
{
    const std::scoped_lock lock(m_mutex);
    return m_options;
}

Task<> Retry::repeat(AnyAttempt attempt, RetryCondition isRetried)
{
    if (options().attempts > 1)
        CallContext::current().note(Policy::Retry);
    for (int made = 1;; ++made) {
        Outcome<void> outcome = co_await makeAttempt(&attempt).outcome();
        const RetryOptions current = options();
        if (made >= current.attempts || !isWorthRetrying(outcome.error(), isRetried))
            co_return outcome.take();

        const Duration wait = waitAfterAttempt(current, made, QRandomGenerator::global()->generateDouble());
        qCInfo(policyLog).noquote().nospace()
            << "Attempt " << made << " of " << current.attempts << " ended with " << Error::from(outcome.error()).code()
            << "; the next is in " << durationText(std::chrono::round<std::chrono::milliseconds>(wait));
        const TracedStep waiting(SpanKind::RetryWait, u"retry"_qs);
        co_await m_timers.sleep(wait);
        CallContext::current().throwIfStopRequested();
        ++m_retries;
    }
}

} // namespace diwan
