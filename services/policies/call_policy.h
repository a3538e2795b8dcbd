// The policies around every call to one outside service: retry → breaker → rate limit → bulkhead → time limit.
// Thread-safe.
#pragma once

#include "models/errors/text.h"
#include "services/policies/circuit_breaker.h"
#include "services/policies/rate_limit.h"
#include "services/policies/retry.h"
#include "services/policies/time_limit.h"

namespace diwan {

struct OutsideCall {
    QString name; ///< "gateway.charge": of its task, and in the operations' meters.
    RetryCondition isRetried;
};

struct CallPolicyStatus {
    BreakerStatus breaker;
    int inFlight = 0;
    int waiting = 0; ///< For the rate limit or the bulkhead.
    qint64 retries = 0;
    qint64 timeOuts = 0;
};

class CallPolicy {
public:
    /// `service` names what is called, for an operator.
    CallPolicy(const char* service, const CallPolicyOptions& options, Runtime& runtime);

    /// `attempt` is invoked on `externalApi`, and only when the call is really made. What is thrown is the last error:
    /// after "breaker-open" or a cancellation, an earlier attempt may still have reached the service.
    template <typename T>
    Task<T> run(OutsideCall call, std::function<Task<T>()> attempt)
    {
        std::optional<Task<T>> latest;
        co_await runAny(std::move(call), [&]() -> TaskFrame& { return latest.emplace(attempt()).frame(); });
        co_return takeResult<T>(latest->frame());
    }

    /// The fallback runs in the caller's task, outside every policy.
    template <typename T>
    Task<T> run(OutsideCall call, std::function<Task<T>()> attempt, std::function<Task<T>(Error)> fallback)
    {
        return withFallback(run(std::move(call), std::move(attempt)), std::move(fallback));
    }

    /// Takes effect while calls run. Options that are refused change nothing.
    void setOptions(const CallPolicyOptions& options);
    [[nodiscard]] CallPolicyOptions options() const;
    void resetBreaker() { m_breaker.reset(); }

    [[nodiscard]] QString service() const { return Text::tr(m_service); }
    [[nodiscard]] CallPolicyStatus status() const;

private:
    Task<> runAny(OutsideCall call, AnyAttempt attempt);
    Task<> attemptInTurn(QString name, const AnyAttempt* attempt);

    const char* m_service; ///< Translated as it is used, since the language can change.
    Runtime& m_runtime;
    Retry m_retry;
    CircuitBreaker m_breaker;
    RateLimit m_rateLimit;
    Bulkhead m_bulkhead;
    TimeLimit m_timeLimit;

    mutable std::mutex m_mutex;
    CallPolicyOptions m_options;
};

} // namespace diwan
