#include "services/monitoring/selfcheck/concurrency_rule.h"

#include "models/errors/text.h"

namespace diwan {

QString titleOf(ConcurrencyRule rule)
{
    switch (rule) {
    case ConcurrencyRule::WaitsHoldNoThread:
        return Text::tr("Waiting work holds no thread");
    case ConcurrencyRule::SeparatePools:
        return Text::tr("I/O and CPU pools are separate");
    case ConcurrencyRule::NoGlobalPool:
        return Text::tr("Nothing runs on Qt's global pool");
    case ConcurrencyRule::NamedThreads:
        return Text::tr("Threads are named");
    case ConcurrencyRule::BoundedQueues:
        return Text::tr("Queues are bounded, with a policy");
    case ConcurrencyRule::DrainingShutdown:
        return Text::tr("Shutdown drains");
    case ConcurrencyRule::BoundedCaches:
        return Text::tr("Caches are bounded");
    case ConcurrencyRule::RegisteredGauges:
        return Text::tr("Gauges are registered");
    case ConcurrencyRule::ErrorHandler:
        return Text::tr("The error handler is installed");
    }
    return {};
}

RuleResult judge(ConcurrencyRule rule, const QStringList& breaches, const QString& evidenceIfNone)
{
    constexpr qsizetype mostNamed = 5;
    QStringList sentences = breaches.mid(0, mostNamed);
    if (breaches.size() > mostNamed)
        sentences += Text::tr("And %1 more.").arg(breaches.size() - mostNamed);
    return {rule, breaches.isEmpty(), breaches.isEmpty() ? evidenceIfNone : sentences.join(u' ')};
}

} // namespace diwan
