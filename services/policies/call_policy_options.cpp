#include "services/policies/call_policy_options.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/policies/duration_text.h"

namespace diwan {

namespace {

/// A breaker and a rate limit remember each call that they count.
constexpr int mostCalls = 1'000'000;

[[noreturn]] void refuseOption(const QString& option, const QString& least, const QString& most)
{
    refuseValue(Text::tr("%1 must be from %2 to %3.").arg(option, least, most));
}

void requireNumber(const QString& option, double value, int least, int most)
{
    const bool isInRange = value >= least && value <= most;
    if (!isInRange)
        refuseOption(option, QString::number(least), QString::number(most));
}

void requireTime(const QString& option, Duration value, Duration least = {})
{
    if (value < least || value > longestDuration)
        refuseOption(option, durationText(least), durationText(longestDuration));
}

} // namespace

void requireValid(const RetryOptions& options)
{
    requireNumber("attempts", options.attempts, 1, mostCalls);
    requireTime("wait", options.wait);
    requireNumber("multiplier", options.multiplier, 1, 1000);
    requireTime("longestWait", options.longestWait);
    requireNumber("jitterPercent", options.jitterPercent, 0, 100);
}

void requireValid(const BreakerOptions& options)
{
    requireNumber("failurePercent", options.failurePercent, 1, 100);
    requireNumber("slowPercent", options.slowPercent, 1, 100);
    requireTime("slowCall", options.slowCall);
    requireNumber("window", options.window, 0, mostCalls);
    requireNumber("minimumCalls", options.minimumCalls, 1, mostCalls);
    requireTime("openFor", options.openFor);
    requireNumber("probes", options.probes, 1, mostCalls);
}

void requireValid(const RateLimitOptions& options)
{
    requireNumber("calls", options.calls, 0, mostCalls);
    requireTime("period", options.period, std::chrono::milliseconds(1));
}

void requireValid(const CallPolicyOptions& options)
{
    requireValid(options.retry);
    requireValid(options.breaker);
    requireValid(options.rateLimit);
    requireNumber("bulkhead", options.bulkhead, 0, mostCalls);
    requireTime("timeLimit", options.timeLimit);
}

} // namespace diwan
