#include "services/monitoring/selfcheck/limit_rules.h"

#include "models/errors/text.h"
#include "services/monitoring/alerts/alert_phrases.h"
#include "services/settings/settings_table.h"

#include <algorithm>

namespace diwan {

namespace {

/// A desktop's memory would run out before a higher bound was reached.
constexpr qint64 highestBound = 1'000'000;
constexpr Duration shortestDrain = std::chrono::seconds(1);

QString boundTooHigh(const QString& what, qint64 bound)
{
    return Text::tr("“%1” may hold %2, so memory could run out first. Set it to %3 or less.")
        .arg(what, phrase::count(bound), phrase::count(highestBound));
}

/// How many of the tasks run, when their executor is shut down as soon as they are queued.
int tasksDrained(int tasks, Duration drainTime, const Clock& clock)
{
    std::atomic<int> finished = 0;
    Executor trial({.name = "trial", .threadPrefix = "trial", .drainTime = drainTime}, clock);
    for (int task = 0; task < tasks; ++task)
        trial.spawn("self-check.drain", taskOf([&finished] { ++finished; }), {}, CallContext::begin());
    trial.shutDown();
    return finished;
}

} // namespace

RuleResult checkQueues(Runtime& runtime)
{
    QStringList breaches;
    QStringList refusing;
    QStringList slowing;
    for (const Executor* executor : runtime.executors()) {
        const ExecutorOptions options = executor->options();
        const QString title = executorTitle(options.name);
        // The queue is among the tasks in flight, so that bound holds for both.
        if (options.maxInFlight > highestBound)
            breaches += boundTooHigh(title, options.maxInFlight);
        const QString bounded =
            Text::tr("“%1” (%2)").arg(title, phrase::count(std::min(options.queueCapacity, options.maxInFlight)));
        if (options.rejection == RejectionPolicy::Abort)
            refusing += bounded;
        else if (options.rejection == RejectionPolicy::CallerRuns)
            slowing += bounded;
        else
            breaches += Text::tr("When “%1” is full it drops work, with no error.").arg(title);
    }
    const auto sentence = [](const QString& text, const QStringList& list) {
        return list.isEmpty() ? QString() : text.arg(list.join(", "));
    };
    return judge(ConcurrencyRule::BoundedQueues, breaches,
                 phrase::sentences({sentence(Text::tr("When full, these refuse new work: %1."), refusing),
                                    sentence(Text::tr("These have its sender run it: %1."), slowing)}));
}

RuleResult checkShutdown(Runtime& runtime)
{
    QStringList breaches;
    Duration shortest = Duration::max();
    for (const Executor* executor : runtime.executors()) {
        const Duration drainTime = executor->options().drainTime;
        shortest = std::min(shortest, drainTime);
        if (drainTime < shortestDrain) {
            breaches += Text::tr("“%1” has only %2 to finish its work when Diwan closes.")
                            .arg(executorTitle(executor->name()), phrase::length(drainTime));
        }
    }
    constexpr int tasks = 100;
    if (const int drained = tasksDrained(tasks, shortest, runtime.clock); drained < tasks)
        breaches += Text::tr("A trial executor finished only %1 of %2 tasks as it shut down.").arg(drained).arg(tasks);
    return judge(
        ConcurrencyRule::DrainingShutdown, breaches,
        Text::tr("Each executor has %1 or more to finish. A trial executor was given %2 tasks and shut down at "
                 "once, and finished them all.")
            .arg(phrase::length(shortest), phrase::count(tasks)));
}

RuleResult checkCaches(const QList<CacheReport>& caches)
{
    QStringList breaches;
    QStringList sizes;
    for (const auto& [name, spec, stats] : caches) {
        const QString size = Text::tr("“%1” holds %2, and has room for %3.")
                                 .arg(cacheTitle(name), phrase::count(stats.size), phrase::count(spec.maximumSize));
        if (spec.maximumSize > highestBound)
            breaches += boundTooHigh(cacheTitle(name), spec.maximumSize);
        (stats.size > spec.maximumSize ? breaches : sizes) += size;
    }
    return judge(ConcurrencyRule::BoundedCaches, breaches,
                 caches.isEmpty() ? Text::tr("There are no caches.") : phrase::sentences(sizes));
}

RuleResult checkGauges(Runtime& runtime, const QList<Meter>& meters)
{
    const QStringList gauges{"executor.pool.size", "executor.active", "executor.queued", "executor.suspended"};
    QStringList breaches;
    for (const Executor* executor : runtime.executors()) {
        for (const QString& gauge : gauges) {
            const bool isThere = std::ranges::any_of(meters, [&](const Meter& meter) {
                return meter.family.name == gauge && meter.family.type == MeterFamily::Type::Gauge
                       && meter.tags.value("executor") == executor->name();
            });
            if (!isThere)
                breaches += Text::tr("“%1” has no gauge %2.").arg(executorTitle(executor->name()), gauge);
        }
    }
    return judge(
        ConcurrencyRule::RegisteredGauges, breaches,
        Text::tr("Pool size, active, queued and suspended are there for each of the %1 executors, among the %2 "
                 "meters that the endpoints give.")
            .arg(phrase::count(std::ssize(runtime.executors())), phrase::count(meters.size())));
}

RuleResult checkErrorHandlers(Runtime& runtime)
{
    QStringList breaches;
    for (const Executor* executor : runtime.executors()) {
        if (!executor->hasErrorHandler()) {
            breaches += Text::tr("An error that nobody awaits in “%1” would not reach the audit log.")
                            .arg(executorTitle(executor->name()));
        }
    }
    return judge(ConcurrencyRule::ErrorHandler, breaches,
                 Text::tr("Each of the %1 executors has a handler for errors that nobody awaits.")
                     .arg(phrase::count(std::ssize(runtime.executors()))));
}

} // namespace diwan
