// The settings of the policies around calls to an outside service.
#pragma once

#include "services/runtime/clock.h"

namespace diwan {

struct RetryOptions {
    int attempts = 3; ///< Counting the first, so 1 turns retries off.
    Duration wait = std::chrono::seconds(1); ///< Before the second attempt.
    double multiplier = 1; ///< Of each later wait.
    Duration longestWait = std::chrono::seconds(30);
    int jitterPercent = 0; ///< Each wait is longer or shorter by up to this much, at random.

    bool operator==(const RetryOptions&) const = default;
};

struct BreakerOptions {
    int failurePercent = 50; ///< It opens when this share of the window's calls failed,
    int slowPercent = 100; ///< or when this share took longer than `slowCall`.
    Duration slowCall = std::chrono::seconds(10);
    int window = 100; ///< How many of the latest calls count. 0 turns the breaker off.
    int minimumCalls = 20; ///< It never opens on fewer, unless they fill the window.
    Duration openFor = std::chrono::seconds(30);
    int probes = 3; ///< The calls let through after `openFor`, whose rates close it or open it again.

    bool operator==(const BreakerOptions&) const = default;
};

struct RateLimitOptions {
    int calls = 0; ///< The most that begin within any one period. 0 is no limit.
    Duration period = std::chrono::seconds(1);

    bool operator==(const RateLimitOptions&) const = default;
};

struct CallPolicyOptions {
    RetryOptions retry;
    BreakerOptions breaker;
    RateLimitOptions rateLimit;
    int bulkhead = 1000; ///< The most calls under way at once. 0 is no limit.
    Duration timeLimit = std::chrono::seconds(30); ///< Of each attempt. 0 is no limit.

    bool operator==(const CallPolicyOptions&) const = default;
};

/// Each refuses options that make no sense, and names the one at fault.
void requireValid(const RetryOptions& options);
void requireValid(const BreakerOptions& options);
void requireValid(const RateLimitOptions& options);
void requireValid(const CallPolicyOptions& options);

} // namespace diwan
