#include "app/assembly/institution_parts.h"

#include "services/logging/process_log.h"

namespace diwan {

namespace {

constexpr QLatin1String resolvePayments("payments.resolve");
constexpr QLatin1String resendNotices("notices.resend");

} // namespace

Institution::Parts::Parts(const QString& path, const Configuration& configuration, const Clock& clock,
                          const Surroundings& surroundings)
    : log(surroundings.log)
    , runtime(RuntimeOptions::forThisMachine(), clock,
              [this](const UnawaitedError& error) { chain.auditUnawaited(error); })
    , book(path, runtime.database, clock)
    , sandbox(book.identity().isSandbox ? std::make_unique<Sandbox>(book, runtime) : nullptr)
    , outside(surroundings.outside.value_or(sandbox ? sandbox->services() : OutsideServices()))
    , settings(chain, book, configuration, std::bind_front(&Parts::apply, this))
{
    scheduler.add({resolvePayments, Text::tr("Resolve pending card payments"), [this] { return payments.recover(); }});
    scheduler.add({resendNotices, Text::tr("Send failed notices again"), [this] { return notices.resendDue(); }});
}

void Institution::Parts::apply(const Settings& values)
{
    if (log)
        log->configure(values.log, services.bookOperator);
    for (Executor* executor : runtime.executors()) {
        const ExecutorSettings pool = values.executors.value(executor->name());
        // Limits that have not changed are left alone, since a drill may have narrowed them.
        const std::array limits{pool.threads.core, pool.threads.max, pool.queue, pool.tasksInFlight};
        if (std::exchange(appliedLimits[executor->name()], limits) == limits)
            continue;
        executor->resize(pool.threads);
        executor->setBounds(pool.queue, pool.tasksInFlight);
    }
    book.setReadTimeLimit(values.readTimeLimit);
    if (sandbox)
        sandbox->setQuality(values.sandbox);
    const QMap<QString, CallPolicy*> policiesByName = policies.byName();
    for (const auto& [name, policy] : policiesByName.asKeyValueRange())
        policy->setOptions(values.services.value(name));
    for (AnyCache* cache : std::as_const(caches))
        cache->setSpec(values.caches.value(cache->name()));
    nisab.setOldestPriceDays(values.oldestPriceDays);
    notices.setBackOff(values.noticeRetry);
    monitoring.alerts.configure(values);
    scheduler.setInterval(resolvePayments, values.resolvePaymentsEvery);
    scheduler.setInterval(resendNotices, values.retryNoticesEvery);
}

} // namespace diwan
