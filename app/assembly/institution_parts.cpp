#include "app/assembly/institution_parts.h"

#include "services/logging/process_log.h"

namespace diwan {

namespace {

constexpr QLatin1String resolvePayments("payments.resolve");
constexpr QLatin1String resendNotices("notices.resend");
constexpr QLatin1String collectRecurring("recurring.collect");
constexpr QLatin1String collectDueInstalments("contracts.collect");
constexpr QLatin1String remindOfInstalments("contracts.remind");
constexpr QLatin1String fetchPrices("prices.fetch");
constexpr QLatin1String backUpOnSchedule("book.backup");
constexpr QLatin1String signAuditLog("audit.sign");

/// libcurl waits for a mail server's verdicts one by one, and the time limit of those behind runs meanwhile.
constexpr int mostMailsAtOnce = 3;
/// Under what Stripe allows a test key, which is the least of the providers' limits on a burst.
constexpr RateLimitOptions paceOfRealServices{20, std::chrono::seconds(1)};

} // namespace

Institution::Parts::Parts(const BookLocation& location, const Configuration& configuration, const Clock& clock,
                          const Surroundings& surroundings)
    : log(surroundings.log)
    , isScratch(surroundings.isScratch)
    , runtime(RuntimeOptions::forThisMachine(), clock,
              [this](const UnawaitedError& error) { chain.auditUnawaited(error); })
    , book(location, runtime.database, clock)
    , sandbox(book.identity().isSandbox ? std::make_unique<Sandbox>(book, runtime) : nullptr)
    , real(book, runtime, surroundings.secrets ? *surroundings.secrets : keychain)
    , outside(surroundings.outside.value_or(sandbox ? sandbox->services() : real.services()))
    , settings(chain, book, configuration, std::bind_front(&Parts::apply, this))
{
    scheduler.add({resolvePayments, QT_TRANSLATE_NOOP("Text", "Resolve pending card payments"),
                   [this] { return recoverPayments(); }});
    scheduler.add({resendNotices, QT_TRANSLATE_NOOP("Text", "Send failed notices again"),
                   [this] { return notices.resendDue(); }});
    scheduler.add({collectRecurring, QT_TRANSLATE_NOOP("Text", "Collect recurring gifts"),
                   [this] { return recurring.collectOnSchedule(); }, true});
    scheduler.add({collectDueInstalments, QT_TRANSLATE_NOOP("Text", "Collect due instalments"),
                   [this] { return collections.collectOnSchedule(); }});
    scheduler.add({remindOfInstalments, QT_TRANSLATE_NOOP("Text", "Remind of instalments"),
                   [this] { return collections.remindOnSchedule(); }});
    scheduler.add(
        {fetchPrices, QT_TRANSLATE_NOOP("Text", "Fetch metal prices"), [this] { return prices.fetchOnSchedule(); }});
    scheduler.add({backUpOnSchedule, QT_TRANSLATE_NOOP("Text", "Back up the book"),
                   [this] { return backups.backUpOnSchedule(); }});
    scheduler.add(
        {signAuditLog, QT_TRANSLATE_NOOP("Text", "Sign the audit log"), [this] { return evidence.signOnSchedule(); }});
}

Task<> Institution::Parts::recoverPayments()
{
    Outcome<void> recovered = co_await payments.recover().outcome();
    co_await catchUp.run();
    recovered.take();
}

Task<> Institution::Parts::signHere()
{
    co_await runtime.timers.sleep(signEvery);
    co_await evidence.signOnSchedule();
}

void Institution::Parts::apply(const Settings& values)
{
    if (log)
        log->configure(values.log, systemOperator);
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
    for (const auto& [name, policy] : policiesByName.asKeyValueRange()) {
        CallPolicyOptions options = values.services.value(name);
        if (!sandbox && options.rateLimit.calls == 0)
            options.rateLimit = paceOfRealServices;
        if (!sandbox && name == "mail" && (options.bulkhead == 0 || options.bulkhead > mostMailsAtOnce))
            options.bulkhead = mostMailsAtOnce;
        policy->setOptions(options);
    }
    for (AnyCache* cache : std::as_const(caches))
        cache->setSpec(values.caches.value(cache->name()));
    nisab.setOldestPriceDays(values.oldestPriceDays);
    prices.setLargestMove(values.largestPriceMovePercent);
    runs.configure(values.accountsInChunk, values.largestPriceMovePercent);
    payouts.setAmilCap(values.amilCapPercent);
    collections.setReminderDays(values.reminderDays);
    notices.setBackOff(values.noticeRetry);
    backups.configure({values.backupsFolder, isScratch ? 0 : values.backupsKept});
    evidence.setFolder(isScratch ? book.path() + "-keys" : values.keysFolder);
    monitoring.alerts.configure(values);
    scheduler.setInterval(resolvePayments, values.resolvePaymentsEvery);
    scheduler.setInterval(resendNotices, values.retryNoticesEvery);
    scheduler.setInterval(collectRecurring, values.collectRecurringEvery);
    scheduler.setInterval(collectDueInstalments, values.collectInstalmentsEvery);
    scheduler.setInterval(remindOfInstalments, values.remindEvery);
    scheduler.setInterval(fetchPrices, values.fetchPricesEvery);
    scheduler.setInterval(backUpOnSchedule, values.backUpEvery);
    scheduler.setInterval(signAuditLog, values.signEvery);
    signEvery = values.signEvery;
}

} // namespace diwan
