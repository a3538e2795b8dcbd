// The rules about how executors and caches are set up, judged by what each has in force now.
#pragma once

#include "services/monitoring/actuator/meter.h"
#include "services/monitoring/selfcheck/concurrency_rule.h"
#include "services/oversight/policy_service.h"

namespace diwan {

RuleResult checkQueues(Runtime& runtime);
/// Blocks for a few milliseconds, to shut down an executor of its own.
RuleResult checkShutdown(Runtime& runtime);
RuleResult checkCaches(const QList<CacheReport>& caches);
RuleResult checkGauges(Runtime& runtime, const QList<Meter>& meters);
RuleResult checkErrorHandlers(Runtime& runtime);

} // namespace diwan
