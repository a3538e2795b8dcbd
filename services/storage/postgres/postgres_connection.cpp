#include "services/storage/postgres/postgres_connection.h"

#include "models/errors/text.h"
#include "services/storage/postgres/postgres_errors.h"
#include "services/storage/postgres/postgres_format.h"
#include "services/storage/postgres/postgres_session.h"
#include "services/storage/postgres/presence.h"
#include "services/storage/sqlite/database_file.h"
#include "services/storage/table_copy.h"

#include <QRandomGenerator>
#include <QSet>

namespace diwan {

namespace {

QString settingsFor(Connection::Access access, std::chrono::seconds patience)
{
    // Compiling a query costs more than it saves on any of these.
    QString sql = sessionSettings() + QString("SET jit = off; SET lock_timeout = '%1s';").arg(patience.count());
    if (access != Connection::Access::Write)
        return sql;
    // A desk that freezes with the write lock loses it before the others lose their patience. And a plan that is made
    // while a table is small is kept as it grows, so it must not scan.
    return sql
           + "SET idle_in_transaction_session_timeout = '20s'; SET enable_seqscan = off;"
             "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'";
}

} // namespace

PostgresConnection::PostgresConnection(std::shared_ptr<Server> server, Access access)
    : m_server(std::move(server))
    , m_access(access)
{
    connect();
}

PostgresConnection::~PostgresConnection() = default;

void PostgresConnection::connect()
{
    for (;; std::this_thread::sleep_for(std::chrono::milliseconds(100))) {
        if (m_server->isBeingProbed && m_server->isLongGone())
            throw lostConnection();
        try {
            auto session = std::make_unique<PostgresSession>(m_server->location);
            session->script(settingsFor(m_access, m_server->schema.patience));
            m_session = std::move(session);
            interruptWhen(m_shouldInterrupt);
            return m_server->noteReached();
        } catch (const Error& error) {
            if (error.code() != noConnectionCode || !m_server->noteUnreachable())
                throw;
        }
    }
}

Rows PostgresConnection::run(const QString& sql, const Values& values)
{
    // The watch would seldom catch one of many short statements.
    if (m_shouldInterrupt && m_shouldInterrupt())
        throw Error::failed("storage", Text::tr("The book refused a statement: %1.").arg("interrupted"));
    if (std::exchange(m_awaitsFirstRead, false))
        begin();
    // As in SQLite, a reader may go on after an error.
    if (m_access != Access::Write && m_session->hasFailedTransaction())
        m_session->script("ROLLBACK TO SAVEPOINT reading");
    return m_session->run(sql, values);
}

void PostgresConnection::inTransaction(const std::function<void()>& work)
{
    // As in SQLite, a snapshot is of the moment of its first read. What was read outside the book before is no newer.
    m_awaitsFirstRead = m_access != Access::Write;
    m_present.reset();
    try {
        if (m_access == Access::Write)
            begin();
        work();
        if (m_access == Access::Write)
            return commit();
    } catch (...) {
        rollBack();
        throw;
    }
    rollBack();
}

// A session that has lain idle may have been lost meanwhile, and nothing has been done on it yet.
void PostgresConnection::begin()
{
    try {
        return beginOnThisSession();
    } catch (const Error& error) {
        if (error.code() != noConnectionCode)
            throw;
    }
    connect();
    beginOnThisSession();
}

void PostgresConnection::beginOnThisSession()
{
    // Each statement of a writer must see what was committed while it waited for the lock.
    const QString start = m_access == Access::Write
                              ? QString("BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(%1);")
                                    .arg(m_server->schema.applicationId)
                              : QString("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SAVEPOINT reading;");
    if (m_server->edition == 0)
        m_session->script(start);
    else
        requireFormatAsOpened(*m_server, m_session->script(start + formatQuery(m_server->schema)));
}

void PostgresConnection::commit()
{
    const qint64 key = QRandomGenerator::system()->bounded(qint64{1} << 62);
    try {
        m_session->script(QString("INSERT INTO diwan_commit VALUES (%1, %2, now()) ON CONFLICT (process) DO UPDATE "
                                  "SET key = excluded.key, made = excluded.made; NOTIFY %3, '%1'; COMMIT")
                              .arg(QString::number(m_server->process), QString::number(key), commitChannel));
    } catch (const Error& error) {
        if (error.code() != noConnectionCode || !wasCommitted(key))
            throw;
    }
    if (!m_session->isLost())
        m_session->trimPrepared();
}

// It takes the write lock first, so the lost session has ended one way or the other.
bool PostgresConnection::wasCommitted(qint64 key)
{
    try {
        begin();
        const bool isThere = Reader(*this).integer("SELECT COUNT(*) FROM diwan_commit WHERE process = ? AND key = ?",
                                                   {m_server->process, key})
                             > 0;
        rollBack();
        return isThere;
    } catch (const Error&) {
        throw Error::failed(
            unsureCommitCode,
            Text::tr("The connection to the book's server was lost while this was being saved, so it "
                     "may or may not be in the book. Once it is back, look before you enter it again."));
    }
}

// A session that is lost has been rolled back by the server.
void PostgresConnection::rollBack()
{
    if (std::exchange(m_awaitsFirstRead, false))
        return;
    try {
        m_session->script("ROLLBACK");
        m_session->trimPrepared();
    } catch (const Error&) {
        return;
    }
}

void PostgresConnection::interruptWhen(std::function<bool()> test)
{
    m_watch = test ? m_server->statements.watch(m_session->handle(), test) : nullptr;
    m_shouldInterrupt = std::move(test);
}

bool PostgresConnection::isPresent(qint64 process)
{
    if (!m_present)
        m_present = presentProcesses(Reader(*this));
    return m_present->contains(process);
}

QStringList PostgresConnection::problems()
{
    return missingTables(Reader(*this), m_server->schema) + brokenReferences(Reader(*this));
}

void PostgresConnection::apply(const Migration& migration)
{
    m_session->script(inPostgresWords(migration));
}

void PostgresConnection::deferReferences()
{
    m_session->script("SET CONSTRAINTS ALL DEFERRED");
}

void PostgresConnection::copyInto(const QString& emptyFile)
{
    inTransaction([&] {
        const Schema schema = m_server->schema.atVersion(requireFormat(Reader(*this), *m_server).version);
        fillDatabaseFile(emptyFile, schema, [&](Connection& file) { copyTables(*this, file, schema); });
    });
}

} // namespace diwan
