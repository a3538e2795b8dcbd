// The rules about threads, judged by what the system and the executors say of them now. They may block for a moment.
#pragma once

#include "services/monitoring/selfcheck/concurrency_rule.h"
#include "services/runtime/runtime.h"

namespace diwan {

Task<RuleResult> checkWaits(Runtime* runtime);
RuleResult checkSeparatePools(Runtime& runtime);
RuleResult checkGlobalPool();
RuleResult checkThreadNames();

} // namespace diwan
