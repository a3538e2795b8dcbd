#include "services/schedules/scheduler.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/operations/operation_chain.h"
#include "services/runtime/log.h"
#include "services/runtime/scope.h"

namespace diwan {

namespace {

QDateTime later(const QDateTime& time, Duration by)
{
    return time.addMSecs(std::chrono::ceil<std::chrono::milliseconds>(by).count());
}

} // namespace

Scheduler::Scheduler(Runtime& runtime, Book& book)
    : m_runtime(runtime)
    , m_book(book)
{
}

void Scheduler::add(Schedule schedule)
{
    m_entries.emplace_back().schedule = std::move(schedule);
}

void Scheduler::setInterval(const QString& name, Duration every)
{
    entryFor(name).every = every;
}

QStringList Scheduler::names() const
{
    QStringList names;
    for (const Entry& entry : m_entries)
        names += entry.schedule.name;
    return names;
}

Scheduler::Entry& Scheduler::entryFor(const QString& name)
{
    const qsizetype index = names().indexOf(name);
    if (index < 0) {
        throw Error::refused("unknown-schedule",
                             Text::tr("There is no such schedule. The schedules are: %1.").arg(names().join(", ")));
    }
    return m_entries[index];
}

ScheduleStatus Scheduler::statusOf(const Reader& reader, const Entry& entry) const
{
    const QDateTime now = m_runtime.clock.wallTime();
    ScheduleStatus status{entry.schedule.name, Text::tr(entry.schedule.title), entry.every, now};
    Rows row = reader.query("SELECT last_run, runs, problem, claim FROM schedule WHERE name = ?", {status.name});
    if (!row.next())
        return status;
    status.lastRun = row.time(0);
    status.runs = row.integer(1);
    status.problem = row.text(2);
    status.isRunning = m_book.claims().isLive(reader, row.text(3));
    // A last run far in the future means that the clock was put back, which must not hold the schedule up. One that is
    // a little ahead is another desk's, whose clock differs.
    constexpr qint64 mostSkewSeconds = 300;
    if (status.lastRun.isValid() && status.lastRun <= now.addSecs(mostSkewSeconds))
        status.nextRun = later(status.lastRun, status.every);
    return status;
}

QList<ScheduleStatus> Scheduler::statuses(const Reader& reader) const
{
    QList<ScheduleStatus> statuses;
    for (const Entry& entry : m_entries)
        statuses += statusOf(reader, entry);
    return statuses;
}

Task<bool> Scheduler::run(QString name, When when)
{
    Entry& entry = entryFor(name);
    const auto mayRun = [this, &entry, when](const Reader& reader) {
        const ScheduleStatus status = statusOf(reader, entry);
        return !status.isRunning && (when == When::Now || status.nextRun <= m_runtime.clock.wallTime());
    };
    // Looking first spares a commit when, as usual, it is not due.
    if (!co_await m_book.read("schedules.look", mayRun))
        co_return false;
    const Claim claim = m_book.claims().take();
    const bool isOurs = co_await m_book.write([&](Transaction& tx) {
        if (!mayRun(tx))
            return false;
        tx.execute("INSERT INTO schedule (name, claim, problem, runs) VALUES (?, ?, '', 0) "
                   "ON CONFLICT (name) DO UPDATE SET claim = excluded.claim",
                   {name, *claim});
        entry.joinedRun = statusOf(tx, entry).runs;
        tx.publish(ScheduleChanged{name});
        return true;
    });
    if (!isOurs)
        co_return false;

    const Outcome<void> outcome = co_await m_runtime.io.run(name, entry.schedule.work()).outcome();
    co_await m_book.write([&](Transaction& tx) { storeEnd(tx, entry, claim, outcome); });
    if (outcome.wasCancelled())
        throw Cancelled();
    co_return true;
}

void Scheduler::storeEnd(Transaction& tx, const Entry& entry, const Claim& claim, const Outcome<void>& outcome) const
{
    const QString& name = entry.schedule.name;
    // Another desk may have begun it again while this one was cut off.
    if (tx.execute("UPDATE schedule SET claim = '' WHERE name = ? AND claim = ?", {name, *claim}) == 0)
        return;
    tx.publish(ScheduleChanged{name});
    if (outcome.wasCancelled())
        return;

    QString problem;
    if (outcome.failed()) {
        const Error error = errorForOperator(outcome.error());
        problem = error.summary();
        // Once for each spell of trouble, not for each run in it.
        if (statusOf(tx, entry).problem.isEmpty())
            auditFailure(tx, "schedules.run", {{"schedule", name}}, error);
    }
    tx.execute("UPDATE schedule SET last_run = ?, runs = runs + 1, problem = ? WHERE name = ?",
               {tx.now(), problem, name});
}

Task<> Scheduler::keepOne(QString name)
{
    for (;;) {
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the reference is this thread's.
        const CallContext keeper = CallContext::current();
        const CallContext call = keeper.withNewTrace(keeper.operatorName(), &m_runtime.tracer);
        const std::stop_callback passOn(keeper.stopToken(), [&call] { call.requestStop(); });
        const Outcome<bool> ran = co_await m_runtime.io.run(name, run(name, When::IfDue), call).outcome();
        if (ran.failed())
            qCWarning(runtimeLog).noquote() << "The schedule" << name << "could not run:" << describeError(ran.error());
        // It looks often, since another process, a new interval or a computer waking up can each move the time.
        co_await m_runtime.timers.sleep(std::chrono::seconds(ran.failed() ? 30 : 1));
    }
}

Task<> Scheduler::keep()
{
    Scope keepers(m_runtime.io);
    for (const QString& name : names())
        keepers.fork("schedules.keep", keepOne(name));
    co_await keepers.join();
}

Task<> Scheduler::lendAHand()
{
    for (Entry& entry : m_entries) {
        if (!entry.schedule.isShared)
            continue;
        const ScheduleStatus status =
            co_await m_book.read("schedules.look", [&](const Reader& reader) { return statusOf(reader, entry); });
        if (status.isRunning && entry.joinedRun.exchange(status.runs) != status.runs)
            co_await m_runtime.io.run(status.name, entry.schedule.work());
    }
}

} // namespace diwan
