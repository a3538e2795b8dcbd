// Makes a failed call again, after a wait that holds no thread and ends on cancel. Thread-safe.
#pragma once

#include "services/policies/call_policy_options.h"
#include "services/policies/fallback.h"
#include "services/runtime/timers.h"

namespace diwan {

/// Which failures are worth another attempt: all, if it is empty. It is never asked about a refusal, a denial, a
/// cancellation or an open breaker, which are not retried.
using RetryCondition = std::function<bool(const Error&)>;

/// The wait that follows an attempt, counted from 1. `chance`, from 0 to 1, places it within the jitter.
Duration waitAfterAttempt(const RetryOptions& options, int attempt, double chance);

class Retry {
public:
    Retry(const RetryOptions& options, Timers& timers);

    /// Throws the error of the last attempt.
    template <typename T>
    Task<T> run(std::function<Task<T>()> attempt, RetryCondition isRetried = {})
    {
        std::optional<Task<T>> latest;
        co_await repeat([&]() -> TaskFrame& { return latest.emplace(attempt()).frame(); }, std::move(isRetried));
        co_return takeResult<T>(latest->frame());
    }

    template <typename T>
    Task<T> run(std::function<Task<T>()> attempt, RetryCondition isRetried, std::function<Task<T>(Error)> fallback)
    {
        return withFallback(run(std::move(attempt), std::move(isRetried)), std::move(fallback));
    }

    /// A call under way follows them from its next failure.
    void setOptions(const RetryOptions& options);
    [[nodiscard]] RetryOptions options() const;
    [[nodiscard]] qint64 retries() const { return m_retries; } ///< Attempts made after a call's first.

private:
    Task<> repeat(AnyAttempt attempt, RetryCondition isRetried);

    Timers& m_timers;
    mutable std::mutex m_mutex;
    RetryOptions m_options;
    std::atomic<qint64> m_retries = 0;
};

} // namespace diwan
