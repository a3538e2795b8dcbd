#include "services/monitoring/selfcheck/self_check.h"

#include "services/monitoring/selfcheck/limit_rules.h"
#include "services/monitoring/selfcheck/thread_rules.h"

namespace diwan {

QList<RuleResult> SelfCheckReport::broken() const
{
    QList<RuleResult> found = results;
    found.removeIf([](const RuleResult& result) { return result.holds; });
    return found;
}

SelfCheck::SelfCheck(SelfCheckSources sources)
    : m_sources(std::move(sources))
{
}

Task<SelfCheckReport> SelfCheck::run()
{
    Runtime& runtime = m_sources.runtime;
    const RuleResult waits = co_await checkWaits(&runtime);
    co_return SelfCheckReport{runtime.clock.wallTime(),
                              {waits, checkSeparatePools(runtime), checkGlobalPool(), checkThreadNames(),
                               checkQueues(runtime), checkShutdown(runtime), checkCaches(m_sources.caches()),
                               checkGauges(runtime, m_sources.meters()), checkErrorHandlers(runtime)}};
}

} // namespace diwan
