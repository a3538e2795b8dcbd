// Holds the live executors and caches to the rules of docs/concurrency.md. Thread-safe.
#pragma once

#include "services/monitoring/actuator/meter.h"
#include "services/monitoring/selfcheck/concurrency_rule.h"
#include "services/oversight/policy_service.h"

namespace diwan {

struct SelfCheckSources {
    Runtime& runtime;
    std::function<QList<CacheReport>()> caches;
    std::function<QList<Meter>()> meters; ///< Those that the endpoints give.
};

struct SelfCheckReport {
    QDateTime at;
    QList<RuleResult> results; ///< One for each rule, in their order.

    [[nodiscard]] QList<RuleResult> broken() const;
};

class SelfCheck {
public:
    explicit SelfCheck(SelfCheckSources sources);

    /// On the monitor's executor, so that it can find the book's executors stuck.
    Task<SelfCheckReport> run();

private:
    SelfCheckSources m_sources;
};

} // namespace diwan
