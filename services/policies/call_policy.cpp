#include "services/policies/call_policy.h"

#include "services/runtime/traced_step.h"

namespace diwan {

namespace {

Policies policiesSwitchedOn(const CallPolicyOptions& options)
{
    return Policies()
        .setFlag(Policy::Retry, options.retry.attempts > 1)
        .setFlag(Policy::Breaker, options.breaker.window > 0)
        .setFlag(Policy::RateLimit, options.rateLimit.calls > 0)
        .setFlag(Policy::Bulkhead, options.bulkhead > 0)
        .setFlag(Policy::TimeLimit, options.timeLimit > Duration::zero());
}

} // namespace

CallPolicy::CallPolicy(const char* service, const CallPolicyOptions& options, Runtime& runtime)
    : m_service(service)
    , m_runtime(runtime)
    , m_retry(options.retry, runtime.timers)
    , m_breaker(m_service, options.breaker, runtime.clock)
    , m_rateLimit(options.rateLimit, runtime)
    , m_bulkhead(options.bulkhead)
    , m_timeLimit(m_service, options.timeLimit, runtime.timers)
    , m_options(options)
{
    requireValid(options);
}

Task<> CallPolicy::runAny(OutsideCall call, AnyAttempt attempt)
{
    const Policies policies = policiesSwitchedOn(options());
    CallContext::current().note(policies);
    const Instant began = m_runtime.clock.now();
    TracedStep step(SpanKind::OutsideCall, call.name);
    Outcome<void> outcome =
        co_await m_retry.run<void>([&] { return attemptInTurn(call.name, &attempt); }, call.isRetried).outcome();
    m_runtime.operations.record(call.name, m_runtime.clock.now() - began,
                                outcome.succeeded() ? CallOutcome::Success : CallOutcome::Error, policies);
    step.closing.error = outcome.error();
    outcome.take();
}

// The breaker is asked twice. First here, so that a call to a dead service fails without waiting. Then at the last
// moment, where it also counts the call: so it times the attempt alone, stops a call that waited while it opened, and
// has the result before the bulkhead lets the next one in.
Task<> CallPolicy::attemptInTurn(QString name, const AnyAttempt* attempt)
{
    m_breaker.throwIfOpen();
    std::optional<TracedStep> waiting(std::in_place, SpanKind::TurnWait, name);
    co_await m_rateLimit.waitForTurn();
    const Bulkhead::Place place = co_await m_bulkhead.enter();
    waiting.reset();
    const Task<> call = makeAttempt(attempt);
    co_await runAsBranch(&m_runtime.externalApi, std::move(name),
                         m_breaker.run(m_timeLimit.runInBranch(&call.frame())));
}

void CallPolicy::setOptions(const CallPolicyOptions& options)
{
    requireValid(options);
    const std::scoped_lock lock(m_mutex);
    m_options = options;
    m_retry.setOptions(options.retry);
    m_breaker.setOptions(options.breaker);
    m_timeLimit.setLimit(options.timeLimit);
    // These two come last, as they may let waiting calls go.
    m_bulkhead.resize(options.bulkhead);
    m_rateLimit.setOptions(options.rateLimit);
}

CallPolicyOptions CallPolicy::options() const
{
    const std::scoped_lock lock(m_mutex);
    return m_options;
}

CallPolicyStatus CallPolicy::status() const
{
    const BulkheadStatus bulkhead = m_bulkhead.status();
    return {.breaker = m_breaker.status(),
            .inFlight = bulkhead.inFlight,
            .waiting = bulkhead.waiting + m_rateLimit.waiting(),
            .retries = m_retry.retries(),
            .timeOuts = m_timeLimit.timeOuts()};
}

} // namespace diwan
