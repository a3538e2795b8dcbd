#include "services/settings/settings_table.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/settings/nearest_key.h"
#include "services/settings/setting_forms.h"

#include <QRegularExpression>

namespace diwan {

namespace {

using namespace std::chrono_literals;

/// Adds the settings of one part of Settings, under one prefix.
template <typename Part>
struct Section {
    QList<Setting>& table;
    QString prefix;
    QString group;
    std::function<Part&(Settings&)> part;
    QString heading;

    [[nodiscard]] Section under(const QString& newHeading) const { return {table, prefix, group, part, newHeading}; }

    template <typename T, std::same_as<Part> Owner>
    Setting& add(const QString& name, T Owner::* member, const SettingForm<T>& form, const QString& label,
                 const QString& help) const
    {
        return within(name, member).addWhole(form, label, help);
    }

    Setting& addWhole(const SettingForm<Part>& form, const QString& label, const QString& help) const
    {
        table += Setting{prefix,
                         group,
                         heading,
                         label,
                         help,
                         form.kind,
                         form.allowed,
                         [part = part, print = form.print](Settings settings) { return print(part(settings)); },
                         [part = part, parse = form.parse](Settings& settings, const QString& text) {
                             part(settings) = parse(text);
                         }};
        return table.last();
    }

    /// An empty name adds nothing to the prefix.
    template <typename T, std::same_as<Part> Owner>
    [[nodiscard]] Section<T> within(const QString& name, T Owner::* member) const
    {
        return {table, prefix.isEmpty() || name.isEmpty() ? prefix + name : prefix + u'.' + name, group,
                [part = part, member](Settings& settings) -> T& { return part(settings).*member; }, heading};
    }
};

Section<Settings> topSection(QList<Setting>& table, const QString& group)
{
    return {table, {}, group, [](Settings& settings) -> Settings& { return settings; }};
}

template <typename T>
Section<T> namedSection(QList<Setting>& table, const QString& prefix, const QString& group,
                        QMap<QString, T> Settings::* parts, const QString& name)
{
    return {table, prefix, group, [parts, name](Settings& settings) -> T& { return (settings.*parts)[name]; }};
}

void addRetry(const Section<RetryOptions>& retry, Duration longest)
{
    retry.add("attempts", &RetryOptions::attempts, wholeNumberForm(1, 100), Text::tr("Attempts"),
              Text::tr("How many times it is tried in all. 1 never tries again."));
    retry.add("wait", &RetryOptions::wait, durationForm(0s, longest), Text::tr("First wait"),
              Text::tr("The pause before the second attempt."));
    retry.add("multiplier", &RetryOptions::multiplier, factorForm(1, 10), Text::tr("Growth of the wait"),
              Text::tr("Each later pause is this many times the one before."));
    retry.add("longest_wait", &RetryOptions::longestWait, durationForm(0s, longest), Text::tr("Longest wait"),
              Text::tr("No pause is longer than this."));
    retry.add("jitter_percent", &RetryOptions::jitterPercent, wholeNumberForm(0, 100), Text::tr("Variation, %"),
              Text::tr("Each pause varies by up to this much, so that retries do not all come at once."));
}

void addBreaker(const Section<BreakerOptions>& breaker)
{
    breaker.add("failure_percent", &BreakerOptions::failurePercent, wholeNumberForm(1, 100), Text::tr("Failures, %"),
                Text::tr("Calls are held back once this share has failed."));
    breaker.add("slow_percent", &BreakerOptions::slowPercent, wholeNumberForm(1, 100), Text::tr("Slow calls, %"),
                Text::tr("Calls are held back once this share has been slow."));
    breaker.add("slow_call", &BreakerOptions::slowCall, durationForm(1ms, 1h), Text::tr("A slow call"),
                Text::tr("A call that takes longer than this counts as slow."));
    breaker.add("window", &BreakerOptions::window, wholeNumberForm(0, 10'000), Text::tr("Calls counted"),
                Text::tr("How many of the latest calls count. 0 turns the breaker off."));
    breaker.add("minimum_calls", &BreakerOptions::minimumCalls, wholeNumberForm(1, 10'000), Text::tr("Fewest calls"),
                Text::tr("Nothing is held back until this many calls have been counted."));
    breaker.add("open_for", &BreakerOptions::openFor, durationForm(1ms, 24h), Text::tr("Rest"),
                Text::tr("How long calls are held back before the service is tried again."));
    breaker.add("probes", &BreakerOptions::probes, wholeNumberForm(1, 1'000), Text::tr("Breaker: trial calls"),
                Text::tr("How many calls go through after the rest, to see whether the service is back."));
}

void addService(QList<Setting>& table, const QString& name, const QString& group)
{
    const auto service = namedSection(table, "services." + name, group, &Settings::services, name);
    addRetry(service.under(Text::tr("Retries: trying a failed call again")).within("retry", &CallPolicyOptions::retry),
             10min);
    addBreaker(service.under(Text::tr("Breaker: resting a service that is down"))
                   .within("breaker", &CallPolicyOptions::breaker));
    const auto limits = service.under(Text::tr("Limits"));
    const auto rateLimit = limits.within("rate_limit", &CallPolicyOptions::rateLimit);
    rateLimit.add(
        "calls", &RateLimitOptions::calls, wholeNumberForm(0, 1'000'000), Text::tr("Calls in a period"),
        Text::tr(
            "The most calls that begin in one period. The others wait. 0 is 20 a second, or no limit in a sandbox."));
    rateLimit.add("period", &RateLimitOptions::period, durationForm(1ms, 1h), Text::tr("Period"),
                  Text::tr("The time over which calls are counted."));
    limits.add("bulkhead", &CallPolicyOptions::bulkhead, wholeNumberForm(1, 10'000), Text::tr("Calls at once"),
               Text::tr("The most calls under way together. The others wait."));
    limits.add("time_limit", &CallPolicyOptions::timeLimit, durationForm(1ms, 1h), Text::tr("Time limit"),
               Text::tr("An attempt that has no answer by then is given up."));
}

/// A pool that refuses work when full must have room for an import's chunk of charges, and all that they start.
void addExecutor(QList<Setting>& table, const QString& name, int fewestThreads, int leastQueue)
{
    const auto executor =
        namedSection(table, executorKeyPrefix(name), Text::tr("Executors"), &Settings::executors, name)
            .under(Text::tr("%1 (%2)").arg(executorTitle(name), name));
    const auto threads = executor.within({}, &ExecutorSettings::threads);
    threads.add("core_threads", &PoolSize::core, wholeNumberForm(fewestThreads, 1'024), Text::tr("Core threads"),
                Text::tr("The workers that are kept on hand, even when idle."));
    threads.add("max_threads", &PoolSize::max, wholeNumberForm(fewestThreads, 1'024), Text::tr("Most threads"),
                Text::tr("More workers join, up to this many, only while the queue is full."));
    executor.add("queue", &ExecutorSettings::queue, wholeNumberForm(leastQueue, 10'000'000), Text::tr("Queue"),
                 Text::tr("The most tasks that stand in line for a worker."));
    executor.add("tasks_in_flight", &ExecutorSettings::tasksInFlight, wholeNumberForm(10'000, 10'000'000),
                 Text::tr("Tasks in flight"), Text::tr("The most tasks that are queued, running or waiting."));
}

void addGeneral(QList<Setting>& table)
{
    const auto general = topSection(table, Text::tr("General"));
    general.under(Text::tr("Zakat"))
        .add("zakat.oldest_price_days", &Settings::oldestPriceDays, wholeNumberForm(0, 366),
             Text::tr("Oldest price, days"), Text::tr("Zakat is not assessed on a price that is older than this."));
    general.under(Text::tr("Zakat"))
        .add("zakat.largest_price_move_percent", &Settings::largestPriceMovePercent, wholeNumberForm(1, 1'000),
             Text::tr("Largest price move, %"),
             Text::tr(
                 "A price that is further than this from the last one is flagged. From the feed, it is not stored."));
    general.under(Text::tr("Zakat"))
        .add("zakat.amil_cap_percent", &Settings::amilCapPercent, percentageForm(), Text::tr("Amil cap, %"),
             Text::tr("Administrators are paid at most this share of the zakat received."));
    general.under(Text::tr("Zakat"))
        .add("zakat.accounts_in_chunk", &Settings::accountsInChunk, wholeNumberForm(1, 100'000),
             Text::tr("Accounts at a time"),
             Text::tr("A run holds this many in memory, with their history. It changes no result."));
    general.under(Text::tr("Contracts"))
        .add("contracts.reminder_days", &Settings::reminderDays, wholeNumberForm(0, 27), Text::tr("Remind, days ahead"),
             Text::tr("A customer is reminded this many days before an instalment is due."));
    general.under(Text::tr("The book"))
        .add("book.read_time_limit", &Settings::readTimeLimit, durationForm(1s, 24h), Text::tr("Longest read"),
             Text::tr("A search, list or check of the book is given up after this time."));

    const auto schedules = topSection(table, Text::tr("Schedules")).under(Text::tr("Intervals"));
    schedules.add(scheduleKey("payments.resolve"), &Settings::resolvePaymentsEvery, durationForm(1s, 24h),
                  Text::tr("Resolve payments every"),
                  Text::tr("How often the gateway is asked about card payments that are pending."));
    schedules.add(scheduleKey("notices.resend"), &Settings::retryNoticesEvery, durationForm(1s, 24h),
                  Text::tr("Retry notices every"),
                  Text::tr("How often Diwan looks for failed notices whose wait is over."));
    schedules.add(scheduleKey("recurring.collect"), &Settings::collectRecurringEvery, durationForm(1s, 24h),
                  Text::tr("Collect recurring gifts every"),
                  Text::tr("How often Diwan looks for recurring gifts that are due."));
    schedules.add(scheduleKey("contracts.collect"), &Settings::collectInstalmentsEvery, durationForm(1s, 24h),
                  Text::tr("Collect instalments every"),
                  Text::tr("How often Diwan looks for instalments that are due on saved cards."));
    schedules.add(scheduleKey("contracts.remind"), &Settings::remindEvery, durationForm(1s, 24h),
                  Text::tr("Send reminders every"),
                  Text::tr("How often Diwan looks for customers to remind of an instalment."));
    schedules.add(scheduleKey("prices.fetch"), &Settings::fetchPricesEvery, durationForm(1min, 7 * 24h),
                  Text::tr("Fetch prices every"), Text::tr("How often the price feed is asked, if the book has one."));
    schedules.add(scheduleKey("book.backup"), &Settings::backUpEvery, durationForm(1min, 30 * 24h),
                  Text::tr("Back up every"), Text::tr("How often a backup is made and verified."));
    schedules.add(scheduleKey("audit.sign"), &Settings::signEvery, durationForm(10s, 24h),
                  Text::tr("Sign the audit log every"),
                  Text::tr("How often a checkpoint is signed. One is also signed when the book is closed."));
    addRetry(schedules.under(Text::tr("Sending a failed notice again")).within("notices.retry", &Settings::noticeRetry),
             7 * 24h);
}

void addBackups(QList<Setting>& table)
{
    const auto backups = topSection(table, Text::tr("General")).under(Text::tr("Backups"));
    backups.add("backups.keep", &Settings::backupsKept, wholeNumberForm(0, 1'000), Text::tr("Backups kept"),
                Text::tr("Older scheduled backups are deleted once a new one is verified. 0 makes none."));
    SettingForm<QString> folder = folderForm();
    folder.allowed = Text::tr("a full path, or nothing");
    folder.parse = [parse = folder.parse](const QString& text) { return text.isEmpty() ? text : parse(text); };
    backups
        .add("backups.folder", &Settings::backupsFolder, folder, Text::tr("Folder"),
             Text::tr("Best on another disk. If it is empty, backups are kept beside the book."))
        .isLong = true;
}

void addSecurity(QList<Setting>& table)
{
    const auto security = topSection(table, Text::tr("General")).under(Text::tr("Security"));
    security.add("security.lock_after", &Settings::lockAfter, durationForm(1min, 12h), Text::tr("Lock when idle for"),
                 Text::tr("The window then asks for a password again, if the book has any. Work under way goes on."));
    security
        .add("security.keys_folder", &Settings::keysFolder, folderForm(), Text::tr("Folder of keys"),
             Text::tr("It holds the key that signs the audit log, and the checkpoints. Keep it apart from the book."))
        .isLong = true;
}

void addCaches(QList<Setting>& table)
{
    const auto add = [&table](const QString& name, const QString& holds) {
        const QString help = Text::tr("%1 maximumSize is how many are kept, and 0 turns it off.").arg(holds);
        const auto cache = namedSection(table, "caches." + name, Text::tr("Caches"), &Settings::caches, name);
        cache.under(Text::tr("Answers kept in memory")).addWhole(cacheSpecForm(), cacheTitle(name), help).isLong = true;
    };
    add("nisab", Text::tr("The nisab in each currency on each day."));
    add("funds", Text::tr("The funds that gifts have named."));
}

void addAlerts(QList<Setting>& table)
{
    const auto alerts = topSection(table, Text::tr("Alerts"))
                            .under(Text::tr("When an alert is raised"))
                            .within("alerts", &Settings::alerts);
    alerts.add("slow_answer", &AlertSettings::slowAnswer, durationForm(100ms, 1h), Text::tr("A slow answer"),
               Text::tr("An outside service is slow when most of its answers take this long."));
    alerts.add("failed_notices", &AlertSettings::failedNotices, wholeNumberForm(1, 10'000), Text::tr("Failed messages"),
               Text::tr("This many e-mails, or SMS, have failed with none sent since."));
    alerts.add("low_disk_mb", &AlertSettings::lowDiskMb, wholeNumberForm(0, 1'000'000'000), Text::tr("Low disk, MB"),
               Text::tr("The book's disk has less room than this. 0 turns the alert off."));
    alerts.add("full_percent", &AlertSettings::fullPercent, wholeNumberForm(10, 100), Text::tr("Nearly full, %"),
               Text::tr("An executor's queue, or its tasks in flight, stay at this share of their limit."));
    alerts.add("stuck_after", &AlertSettings::stuckAfter, durationForm(2s, 1h), Text::tr("Stuck after"),
               Text::tr("A task, an executor or the window has not moved for this long."));
}

void addLogAndSandbox(QList<Setting>& table)
{
    const auto log = topSection(table, Text::tr("Log")).under(Text::tr("The log file")).within("log", &Settings::log);
    Setting& level = log.add("level", &LogOptions::level, logLevelForm(), Text::tr("Level"),
                             Text::tr("The least that is logged. debug adds every read of the book."));
    for (const char* code : codes<LogLevel>)
        level.choices += QLatin1String(code);
    log.add("folder", &LogOptions::folder, folderForm(), Text::tr("Folder"), Text::tr("Where diwan.log is written."))
        .isLong = true;
    log.add("file_size_kb", &LogOptions::fileSizeKb, wholeNumberForm(16, 1'000'000), Text::tr("Size of a file, KiB"),
            Text::tr("A new file is begun at this size."));
    log.add("files", &LogOptions::files, wholeNumberForm(2, 100), Text::tr("Files kept"),
            Text::tr("The oldest file beyond this number is deleted."));

    const auto sandbox = topSection(table, Text::tr("Sandbox"))
                             .under(Text::tr("The simulated outside services"))
                             .within("sandbox", &Settings::sandbox);
    sandbox.add("latency_ms", &LineQuality::latencyMs, wholeNumberForm(0, 600'000), Text::tr("Delay, ms"),
                Text::tr("How long each simulated call takes."));
    sandbox.add("jitter_ms", &LineQuality::jitterMs, wholeNumberForm(0, 600'000), Text::tr("Extra delay, ms"),
                Text::tr("Up to this much more, at random."));
    sandbox.add("failure_percent", &LineQuality::failurePercent, wholeNumberForm(0, 100), Text::tr("Failures, %"),
                Text::tr("How often a simulated message is lost. 100 is an outage."));
}

} // namespace

QList<Setting> settingsTable()
{
    QList<Setting> table;
    addGeneral(table);
    addBackups(table);
    addSecurity(table);
    addService(table, "gateway", Text::tr("Card gateway"));
    addService(table, "mail", Text::tr("Mail"));
    addService(table, "sms", Text::tr("SMS"));
    addService(table, "price_feed", Text::tr("Price feed"));
    addCaches(table);
    addExecutor(table, "io", 1, 10'000);
    addExecutor(table, "cpu", 1, 1);
    addExecutor(table, "database", 2, 10'000);
    addExecutor(table, "externalApi", 2, 10'000);
    addExecutor(table, "batch", 1, 1);
    addAlerts(table);
    addLogAndSandbox(table);
    return table;
}

const Setting& findSetting(const QList<Setting>& table, const QString& key)
{
    if (const auto found = std::ranges::find(table, key, &Setting::key); found != table.end())
        return *found;
    QStringList keys;
    std::ranges::transform(table, std::back_inserter(keys), &Setting::key);
    const QString nearest = nearestKey(key, keys);
    refuseValue(nearest.isEmpty() ? Text::tr("There is no such setting. \"diwan-cli config show\" lists them all.")
                                  : Text::tr("There is no such setting. Did you mean %1?").arg(nearest));
}

QString executorKeyPrefix(const QString& executor)
{
    static const QRegularExpression capital("([A-Z])");
    return "executors." + QString(executor).replace(capital, "_\\1").toLower();
}

QString scheduleKey(const QString& schedule)
{
    const QMap<QString, QString> keys{{"payments.resolve", "schedules.resolve_payments"},
                                      {"notices.resend", "schedules.retry_notices"},
                                      {"recurring.collect", "schedules.collect_recurring"},
                                      {"contracts.collect", "schedules.collect_instalments"},
                                      {"contracts.remind", "schedules.send_reminders"},
                                      {"prices.fetch", "schedules.fetch_prices"},
                                      {"book.backup", "schedules.back_up"},
                                      {"audit.sign", "schedules.sign_audit"}};
    return keys.value(schedule);
}

QString executorTitle(const QString& executor)
{
    const QMap<QString, QString> titles{{"io", Text::tr("Requests")},
                                        {"cpu", Text::tr("Calculation")},
                                        {"database", Text::tr("The book")},
                                        {"externalApi", Text::tr("Outside services")},
                                        {"batch", Text::tr("Long jobs")}};
    return titles.value(executor, executor);
}

QString cacheTitle(const QString& cache)
{
    const QMap<QString, QString> titles{{"nisab", Text::tr("Nisab cache")}, {"funds", Text::tr("Fund cache")}};
    return titles.value(cache, cache);
}

QList<Conflict> conflictsIn(const Settings& settings)
{
    QList<Conflict> conflicts;
    for (const auto& [name, executor] : settings.executors.asKeyValueRange()) {
        const QString core = executorKeyPrefix(name) + ".core_threads";
        const QString max = executorKeyPrefix(name) + ".max_threads";
        if (executor.threads.core > executor.threads.max) {
            conflicts += Conflict{{core, max},
                                  Text::tr("The core threads (%1) cannot be more than the most threads (%2).")
                                      .arg(executor.threads.core)
                                      .arg(executor.threads.max)};
        }
    }
    return conflicts;
}

} // namespace diwan
