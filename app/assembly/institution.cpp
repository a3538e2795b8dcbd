#include "app/assembly/institution.h"

#include "app/assembly/institution_parts.h"
#include "models/errors/text.h"
#include "models/validation/validator.h"
#include "services/audit/audit_log.h"
#include "services/backups/restore.h"
#include "services/ledger/posting.h"
#include "services/runtime/background_task.h"
#include "services/runtime/log.h"

#include <QFile>

namespace diwan {

namespace {

/// An address may hold a password, so it is never repeated in a message.
QString requireFilePath(const QString& path)
{
    if (path.contains("://"))
        throw Error::failed("not-a-book", Text::tr("A book is a file on this computer. An address cannot name one."));
    return path;
}

} // namespace

void Institution::createBook(const QString& path, const NewBook& request, const Clock& clock)
{
    const NewBook::Valid book = validated(request, {});
    const auto fill = [&](Transaction& tx) {
        AccessControl::addOperator(tx, book.operatorName);
        for (const Fund& fund : startingFunds())
            addFund(tx, fund);
        auditSuccess(tx, "book.init",
                     {{"name", book.name}, {"currency", book.currency.code()}, {"sandbox", request.isSandbox}});
    };
    Book::create(requireFilePath(path), {book.name, book.currency, request.isSandbox},
                 CallContext::begin(book.operatorName), clock, fill);
    // A deleted book of this name may have left its history.
    QFile::remove(path + "-recorder");
    QFile::remove(path + "-crash");
}

void Institution::restoreBook(const QString& path, const QString& backup, const QString& operatorName,
                              const Clock& clock)
{
    Runtime runtime(RuntimeOptions::forThisMachine(), clock);
    runtime.batch.blockingRun("book.restore", taskOf([&] { restoreBackup(backup, requireFilePath(path), clock); }),
                              CallContext::begin(operatorName));
}

Institution::Institution(const QString& path, const Configuration& configuration, const Clock& clock,
                         const Surroundings& surroundings)
{
    try {
        m_parts = std::make_unique<Parts>(requireFilePath(path), configuration, clock, surroundings);
    } catch (const Error& error) {
        if (!callsForRestore(error))
            throw;
        throw withWayToBackup(error, backupFolderOf(path, configuration.values().backupsFolder));
    }
    Parts& parts = *m_parts;
    parts.lifecycle.start({parts.monitoring.service(),
                           {.name = "executors",
                            .needs = {"monitor"},
                            .start = [&parts, values = configuration.values()] { parts.apply(values); },
                            .stop = [&parts] { parts.runtime.shutDown(); }}});
    qCInfo(runtimeLog).noquote() << "Opened" << parts.book.path();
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
    const CallContext context =
        CallContext::current().withNewTrace(m_parts->services.bookOperator, &m_parts->runtime.tracer);
    const std::stop_callback passOn(CallContext::current().stopToken(), [&context] { context.requestStop(); });
    for (const Outcome<void>& outcome :
         {co_await io.run("payments.recover", m_parts->recoverPayments(), context).outcome(),
          co_await io.run("notices.recover", m_parts->notices.recover(), context).outcome()}) {
        if (outcome.failed())
            qCWarning(runtimeLog).noquote() << "Recovery did not finish:" << describeError(outcome.error());
    }
}

Task<> Institution::recoverThenKeepSchedules()
{
    co_await recover();
    co_await m_parts->scheduler.keep();
}

Task<> Institution::admitToMonitoring()
{
    return m_parts->chain.run(Operation("monitoring.read"), {}, taskOf([] {}));
}

void Institution::keepWatch()
{
    Parts& parts = *m_parts;
    const QString& who = parts.services.bookOperator;
    parts.lifecycle.start(parts.monitoring.watchers());
    parts.lifecycle.start(
        {backgroundService(parts.runtime.io, "book.watch", {"executors"}, who, parts.watcher.watch()),
         backgroundService(parts.runtime.io, "scheduler", {"book.watch"}, who, recoverThenKeepSchedules())});
}

quint16 Institution::openEndpoints(const EndpointOptions& options)
{
    Parts& parts = *m_parts;
    const quint16 port = parts.endpoints.emplace(parts.services, parts.book, options).port();
    parts.lifecycle.start(
        {{.name = "endpoints", .needs = {"executors"}, .stop = [&parts] { parts.endpoints.reset(); }}});
    return port;
}

void Institution::startInBackground(const QString& name, Task<> task)
{
    m_parts->lifecycle.start(
        {backgroundService(m_parts->runtime.io, name, {"executors"}, m_parts->services.bookOperator, std::move(task))});
}

void Institution::stop()
{
    m_parts->lifecycle.stop();
}

} // namespace diwan
