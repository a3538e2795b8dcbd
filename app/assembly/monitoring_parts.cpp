#include "app/assembly/monitoring_parts.h"

#include "services/runtime/background_task.h"

#include <QScopeGuard>

namespace diwan {

MonitoringParts::MonitoringParts(const Watched& watched)
    // A dump holds its thread for up to a second, and the alerts must go on meanwhile.
    : executor({.name = "monitor", .threadPrefix = "monitor", .threads = {2, 2}, .queueCapacity = 1'000},
               watched.runtime.clock)
    , recorder(watched.book.path() + "-recorder", executor, watched.runtime.clock)
    , sampler(watched.runtime)
    , history(executor, sampler, recorder, watched.book.events())
    , dumps(watched.runtime, recorder)
    , timeline(watched.runtime)
    , crashes(watched.book.path(), recorder, watched.book.events())
    , traces(watched.runtime, watched.chain, executor, recorder)
    , alerts({watched.runtime, watched.book, watched.policies}, executor, dumps, recorder)
    , selfCheck({watched.runtime, [&policies = watched.policies] { return policies.report().caches; }, watched.meters})
{
}

Lifecycle::Service MonitoringParts::service()
{
    return {.name = "monitor", .stop = [this] {
                const auto shutDown = qScopeGuard([this] { executor.shutDown(); });
                executor.blockingRun("monitor.flush", flush());
            }};
}

std::vector<Lifecycle::Service> MonitoringParts::watchers()
{
    const auto watcher = [this](const QString& name, Task<> task) {
        return backgroundService(executor, name, {"monitor"}, CallContext::begin(), std::move(task));
    };
    return {watcher("monitor.crashes", crashes.collect()), watcher("monitor.history", history.keep()),
            watcher("monitor.timeline", timeline.keep()), watcher("monitor.traces", traces.keep()),
            watcher("monitor.alerts", alerts.keep())};
}

Task<> MonitoringParts::flush()
{
    co_await history.flush();
    co_await traces.flush();
    co_await recorder.flush();
}

} // namespace diwan
