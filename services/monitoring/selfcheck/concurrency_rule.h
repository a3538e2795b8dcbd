// The rules of docs/concurrency.md that only a running process can show to hold.
#pragma once

#include "models/keys/codes.h"

namespace diwan {

enum class ConcurrencyRule {
    WaitsHoldNoThread,
    SeparatePools,
    NoGlobalPool,
    NamedThreads,
    BoundedQueues,
    DrainingShutdown,
    BoundedCaches,
    RegisteredGauges,
    ErrorHandler,
};
template <>
inline constexpr std::array codes<ConcurrencyRule>{"waits-hold-no-thread", "separate-pools",    "no-global-pool",
                                                   "named-threads",        "bounded-queues",    "draining-shutdown",
                                                   "bounded-caches",       "registered-gauges", "error-handler"};

QString titleOf(ConcurrencyRule rule);

struct RuleResult {
    ConcurrencyRule rule = ConcurrencyRule::WaitsHoldNoThread;
    bool holds = false;
    QString evidence; ///< What was seen, in an operator's words: of a rule that is broken, each breach.
};

RuleResult judge(ConcurrencyRule rule, const QStringList& breaches, const QString& evidenceIfNone);

} // namespace diwan
