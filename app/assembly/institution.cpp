#include "app/assembly/institution.h"

#include "app/assembly/institution_parts.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/backups/restore.h"
#include "services/folders/standard_folders.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"
#include "services/runtime/background_task.h"
#include "services/runtime/log.h"

#include <QFile>

namespace diwan {

namespace {

void setCheckpointsAside(const QString& folder, const QString& book, const Clock& clock)
{
    Notary(folder.isEmpty() ? keysFolder() : folder, book).setAside(clock.wallTime());
}

CallContext ownWork(const QString& operatorName = systemOperator)
{
    return CallContext::begin(operatorName, Warrant::forOwnWork());
}

Task<> repeatRounds(Timers* timers, std::function<Task<>()> round)
{
    for (;;) {
        const Outcome<void> done = co_await round().outcome();
        if (done.failed())
            qCWarning(runtimeLog).noquote() << "Background work failed:" << describeError(done.error());
        co_await timers->sleep(std::chrono::milliseconds(done.failed() ? 5'000 : 500));
    }
}

} // namespace

void Institution::createBook(const BookLocation& location, const NewBook& request, const Clock& clock,
                             const QString& keysFolder)
{
    const NewBook::Valid book = validated(request, {});
    const auto fill = [&](Transaction& tx) {
        storeOperator(tx, {book.operatorName, OperatorRole::Administrator});
        for (const Fund& fund : startingFunds())
            addFund(tx, fund);
        storeUsualLetterLanguage(tx, currentLanguage());
        auditSuccess(tx, "book.init",
                     {{"name", book.name}, {"currency", book.currency.code()}, {"sandbox", request.isSandbox}});
    };
    Book::create(location, {book.name, book.currency, request.isSandbox}, CallContext::begin(book.operatorName), clock,
                 fill);
    const QString& path = location.localPath();
    // A deleted book of this name may have left its history.
    QFile::remove(path + "-recorder");
    QFile::remove(path + "-crash");
    setCheckpointsAside(keysFolder, path, clock);
}

void Institution::restoreBook(const BookLocation& location, const QString& backup, const Claimant& claimant,
                              const Clock& clock, const QString& keysFolder)
{
    Runtime runtime(RuntimeOptions::forThisMachine(), clock);
    runtime.batch.blockingRun("book.restore", taskOf([&] { restoreBackup(backup, location, claimant, clock); }));
    setCheckpointsAside(keysFolder, location.localPath(), clock);
}

Institution::Institution(const BookLocation& location, const Configuration& configuration, const Clock& clock,
                         const Surroundings& surroundings)
{
    try {
        m_parts = std::make_unique<Parts>(location, configuration, clock, surroundings);
    } catch (const Error& error) {
        if (!callsForRestore(error))
            throw;
        throw withWayToBackup(error, backupFolderOf(location, configuration.values().backupsFolder));
    }
    Parts& parts = *m_parts;
    parts.lifecycle.start({parts.monitoring.service(),
                           {.name = "executors",
                            .needs = {"monitor"},
                            .start = [&parts, values = configuration.values()] { parts.apply(values); },
                            .stop =
                                [&parts] {
                                    parts.runtime.shutDown();
                                    parts.evidence.signNow();
                                }}});
    qCInfo(runtimeLog).noquote() << "Opened" << parts.book.location().text();
}

Institution::~Institution()
{
    stop();
}

const Services& Institution::services() const
{
    return m_parts->services;
}

Task<> Institution::recover()
{
    Executor& io = m_parts->runtime.io;
    const CallContext context = CallContext::current().withNewTrace(systemOperator, &m_parts->runtime.tracer);
    const std::stop_callback passOn(CallContext::current().stopToken(), [&context] { context.requestStop(); });
    for (const Outcome<void>& outcome :
         {co_await io.run("payments.recover", m_parts->recoverPayments(), context).outcome(),
          co_await io.run("notices.recover", m_parts->notices.recover(), context).outcome()}) {
        if (outcome.failed())
            qCWarning(runtimeLog).noquote() << "Recovery did not finish:" << describeError(outcome.error());
    }
}

// What this process dropped while it was cut off looks to the others as if it were still in hand.
Task<> Institution::recoverAfterOutage()
{
    Book& book = m_parts->book;
    co_await book.write([&book](Transaction& tx) {
        for (const QString& table : QStringList{"job", "job_chunk", "schedule"})
            book.claims().clearDropped(tx, table);
    });
    co_await recover();
}

Task<> Institution::recoverThenKeepSchedules()
{
    co_await recover();
    co_await m_parts->scheduler.keep();
}

Task<> Institution::admitToMonitoring()
{
    return m_parts->chain.run(declared("monitoring.read"), {}, taskOf([] {}));
}

void Institution::keepWatch()
{
    Parts& parts = *m_parts;
    parts.lifecycle.start(parts.monitoring.watchers());
    parts.lifecycle.start(
        {backgroundService(parts.runtime.io, "book.watch", {"executors"}, ownWork(), parts.watcher.watch()),
         backgroundService(parts.runtime.io, "scheduler", {"book.watch"}, ownWork(), recoverThenKeepSchedules())});
    parts.desks.setKind(DeskKind::Console);
    // The schedule runs at one desk, and each computer keeps checkpoints of its own.
    if (parts.book.location().isShared())
        startInBackground("audit.sign", repeatRounds(&parts.runtime.timers, [&parts] { return parts.signHere(); }));
    const auto recoverOnReturn = [this](const LinkChanged& change) {
        if (change.state.isUp)
            m_parts->runtime.io.startAny("recovery", recoverAfterOutage(), ownWork(), [](TaskFrame&) {});
    };
    parts.lifecycle.start(
        {{.name = "link.watch",
          .needs = {"executors"},
          .start = [&] { parts.onLinkChanged = parts.book.events().subscribe<LinkChanged>(recoverOnReturn); },
          .stop = [&parts] { parts.onLinkChanged.reset(); }}});
}

void Institution::lendAHand()
{
    Parts& parts = *m_parts;
    const auto keepAt = [&](const QString& name, std::function<Task<>()> round) {
        startInBackground(name, repeatRounds(&parts.runtime.timers, std::move(round)));
    };
    keepAt("jobs.help", [&parts] { return parts.jobs.lendAHand(); });
    keepAt("schedules.help", [&parts] { return parts.scheduler.lendAHand(); });
    keepAt("notices.help", [&parts] { return parts.notices.deliverWaiting(); });
    parts.desks.setKind(DeskKind::Worker);
}

quint16 Institution::openEndpoints(const EndpointOptions& options)
{
    Parts& parts = *m_parts;
    const quint16 port = parts.endpoints.emplace(parts.services, parts.book, options).port();
    parts.lifecycle.start(
        {{.name = "endpoints", .needs = {"executors"}, .stop = [&parts] { parts.endpoints.reset(); }}});
    return port;
}

void Institution::startInBackground(const QString& name, Task<> task, const QString& operatorName)
{
    m_parts->lifecycle.start(
        {backgroundService(m_parts->runtime.io, name, {"executors"}, ownWork(operatorName), std::move(task))});
}

void Institution::stop()
{
    m_parts->lifecycle.stop();
}

} // namespace diwan
