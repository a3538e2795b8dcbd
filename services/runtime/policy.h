// What can stand around the body of an operation.
#pragma once

#include <QFlags>

namespace diwan {

/// From the outermost to the innermost.
enum class Policy {
    Trace = 1 << 0,
    Access = 1 << 1,
    Metrics = 1 << 2,
    Validation = 1 << 3,
    Cache = 1 << 4,
    Retry = 1 << 5,
    Breaker = 1 << 6,
    RateLimit = 1 << 7,
    Bulkhead = 1 << 8,
    TimeLimit = 1 << 9,
};
Q_DECLARE_FLAGS(Policies, Policy)
Q_DECLARE_OPERATORS_FOR_FLAGS(Policies)

} // namespace diwan
