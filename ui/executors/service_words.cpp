#include "ui/executors/service_words.h"

#include "models/formats/formats.h"

namespace diwan {

ExecutorVerdict ServiceWords::state(const OutsideServiceReport& service)
{
    const BreakerStatus& breaker = service.status.breaker;
    if (service.options.breaker.window == 0)
        return {Tone::Neutral, tr("Breaker is off"), tr("Calls are never held back")};
    const bool isSlow = breaker.slowPercent > breaker.failurePercent;
    const QString rate =
        (isSlow ? tr("Slow: %1 % of the last %2") : tr("Failed: %1 % of the last %2"))
            .arg(formatCount(isSlow ? breaker.slowPercent : breaker.failurePercent), formatCount(breaker.calls));
    switch (breaker.state) {
    case BreakerState::Open:
        return {
            Tone::Error,
            tr("Down, next try in %1").arg(formatDuration(std::chrono::ceil<std::chrono::seconds>(breaker.untilProbe))),
            rate};
    case BreakerState::HalfOpen:
        return {service.isDown() ? Tone::Warning : Tone::Info, tr("Was down, now on trial"),
                breaker.calls > 0 ? rate : tr("The next calls will tell")};
    case BreakerState::Closed:
        break;
    }
    if (breaker.calls == 0)
        return {Tone::Neutral, tr("Ready"), tr("No calls counted yet")};
    // A service with few calls takes long to open its breaker, and must not look healthy meanwhile.
    if (2 * breaker.failurePercent >= service.options.breaker.failurePercent)
        return {Tone::Warning, tr("Often failing"), rate};
    return {Tone::Success, tr("Answering"), rate};
}

QString ServiceWords::usage(const CacheReport& cache)
{
    if (cache.spec.maximumSize == 0)
        return tr("Turned off");
    const QString size = tr("Holds %1 of %2").arg(formatCount(cache.stats.size), formatCount(cache.spec.maximumSize));
    const qint64 asked = cache.stats.hits + cache.stats.misses;
    if (!cache.spec.recordStats)
        return tr("%1 · hits are not counted").arg(size);
    return asked == 0 ? tr("%1 · not asked yet").arg(size)
                      : tr("%1 · hit rate %2 %").arg(size, formatCount(cache.stats.hits * 100 / asked));
}

QString ServiceWords::lifetime(const CacheSpec& spec)
{
    QStringList rules;
    if (spec.expireAfterWrite)
        rules += tr("Kept for %1").arg(formatDuration(*spec.expireAfterWrite));
    if (spec.expireAfterAccess)
        rules += tr("Dropped if unused for %1").arg(formatDuration(*spec.expireAfterAccess));
    if (spec.refreshAfterWrite)
        rules += tr("Refreshed after %1").arg(formatDuration(*spec.refreshAfterWrite));
    return rules.isEmpty() ? tr("Kept until room is needed") : rules.join(" · ");
}

QString ServiceWords::policies(Policies policies)
{
    const QMap<Policy, QString> names{
        {Policy::Trace, tr("trace")},       {Policy::Access, tr("access")},
        {Policy::Metrics, tr("metrics")},   {Policy::Validation, tr("validation")},
        {Policy::Cache, tr("cache")},       {Policy::Retry, tr("retry")},
        {Policy::Breaker, tr("breaker")},   {Policy::RateLimit, tr("rate limit")},
        {Policy::Bulkhead, tr("bulkhead")}, {Policy::TimeLimit, tr("time limit")},
    };
    QStringList passed;
    for (const auto& [policy, name] : names.asKeyValueRange()) {
        if (policies.testFlag(policy))
            passed += name;
    }
    return passed.join(" › ");
}

// Most operations take less than the millisecond that formatDuration() counts in.
QString ServiceWords::timeTaken(Duration time)
{
    if (time >= std::chrono::milliseconds(10))
        return formatDuration(time);
    return tr("%1 ms").arg(formatDecimal(Decimal(time / std::chrono::microseconds(100), 1), 1));
}

} // namespace diwan
