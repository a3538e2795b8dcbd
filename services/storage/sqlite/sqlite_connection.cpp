#include "services/storage/sqlite/sqlite_connection.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/sqlite/write_lock.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QUrl>

#include <sqlite3.h>

namespace diwan {

namespace {

// These are refused, and not needed, if something else in the process has started SQLite already.
void configureSqlite()
{
    [[maybe_unused]] static const bool isDone = [] {
        // Counting its memory takes a lock that all threads share.
        sqlite3_config(SQLITE_CONFIG_MEMSTATUS, 0);
        // What a savepoint would undo stays in memory up to this many bytes, and not in a temporary file. It is
        // then written in one call, and SQLite takes one of 128 KiB or more for a full disk.
        sqlite3_config(SQLITE_CONFIG_STMTJRNL_SPILL, 128'000);
        return true;
    }();
}

sqlite3* openFile(const QString& path, Connection::Access access)
{
    configureSqlite();
    const QString absolute = QFileInfo(path).absoluteFilePath();
    const bool isGlance = access == Connection::Access::Glance;
    const QString name =
        isGlance ? QUrl::fromLocalFile(absolute).toString(QUrl::FullyEncoded) + "?immutable=1" : absolute;
    const int mode = isGlance ? SQLITE_OPEN_READONLY | SQLITE_OPEN_URI : SQLITE_OPEN_READWRITE;
    sqlite3* handle = nullptr;
    if (sqlite3_open_v2(name.toUtf8().constData(), &handle, mode | SQLITE_OPEN_NOMUTEX, nullptr) != SQLITE_OK) {
        const auto close = qScopeGuard([handle] { sqlite3_close(handle); });
        raiseFromSqlite(handle);
    }
    return handle;
}

} // namespace

SqliteConnection::SqliteConnection(const QString& path, Access access, std::chrono::seconds patience,
                                   LockFile* lockFile)
    : m_access(access)
    , m_patience(patience)
    , m_lockFile(lockFile)
    , m_handle(openFile(path, access), sqlite3_close_v2)
    , m_statements(m_handle.get())
{
    sqlite3_busy_timeout(m_handle.get(), int(std::chrono::milliseconds(patience).count()));
    run("PRAGMA synchronous = FULL");
    run("PRAGMA foreign_keys = ON");
    run("PRAGMA recursive_triggers = ON"); // Else INSERT OR REPLACE would pass the append-only triggers.
    run("PRAGMA trusted_schema = OFF");
    run("PRAGMA secure_delete = ON"); // What is erased must not linger in free pages.
    if (access == Access::Read) {
        run("PRAGMA query_only = ON");
        return;
    }
    run("PRAGMA cache_size = -32000"); // KiB
    // In pages. With the usual 1,000, an index page that every chunk of an import changes is copied back after each.
    run("PRAGMA wal_autocheckpoint = 10000");
}

Rows SqliteConnection::run(const QString& sql, const Values& values)
{
    return m_statements.run(sql, values);
}

void SqliteConnection::insert(const QString& sql, qint64 firstId, std::span<const Values> rows)
{
    m_statements.insert(sql, firstId, rows);
}

void SqliteConnection::inTransaction(const std::function<void()>& work)
{
    std::optional<WriteLock> lock;
    if (m_access == Access::Write && m_lockFile)
        lock.emplace(*m_lockFile, m_patience);
    run(m_access == Access::Write ? QString("BEGIN IMMEDIATE") : QString("BEGIN"));
    try {
        work();
        // SQLite refuses to commit once it has met damage, which would take from a check all that it had found.
        if (m_access == Access::Write)
            commit();
        else
            run("ROLLBACK");
    } catch (...) {
        // Unchecked: after some errors SQLite has rolled back by itself.
        sqlite3_exec(m_handle.get(), "ROLLBACK", nullptr, nullptr, nullptr);
        throw;
    }
}

// A commit whose sync fails is already in the log, where the next start finds it unless a later one has overwritten it.
// A full disk stops it before it is whole. A draft, which has no lock file, is thrown away in either case.
void SqliteConnection::commit()
{
    try {
        run("COMMIT");
    } catch (const Error& error) {
        if (error.code() != "disk" || !m_lockFile)
            throw;
        throw Error::failed(unsureCommitCode,
                            Text::tr("The disk failed while this was being saved, so it may or may not be in the book. "
                                     "Once the disk works, open the book again and look before you enter it again."));
    }
}

void SqliteConnection::interruptWhen(std::function<bool()> test)
{
    // About a millisecond of work.
    constexpr int stepsBetweenLooks = 50'000;
    m_shouldInterrupt = std::move(test);
    const auto ask = [](void* kept) { return (*static_cast<std::function<bool()>*>(kept))() ? 1 : 0; };
    sqlite3_progress_handler(m_handle.get(), m_shouldInterrupt ? stepsBetweenLooks : 0, ask, &m_shouldInterrupt);
}

bool SqliteConnection::isPresent(qint64 process)
{
    return m_lockFile && m_lockFile->isHeldElsewhere(process);
}

QStringList SqliteConnection::problems()
{
    // Each row is looked up in each index, which must fit in the cache, or the time grows faster than the book.
    const QString usualCache = QString("PRAGMA cache_size = %1").arg(Reader(*this).integer("PRAGMA cache_size"));
    const auto shrink =
        qScopeGuard([&] { sqlite3_exec(m_handle.get(), qPrintable(usualCache), nullptr, nullptr, nullptr); });
    run("PRAGMA cache_size = -64000"); // KiB
    QStringList found;
    for (Rows rows = run("PRAGMA integrity_check(20)"); rows.next();) {
        if (rows.text(0) != "ok")
            found += Text::tr("The file is damaged: %1").arg(rows.text(0));
    }
    for (Rows rows = run("PRAGMA foreign_key_check"); found.size() < 40 && rows.next();) {
        found += Text::tr("Row %1 of %2 refers to a row of %3 that is missing.")
                     .arg(rows.text(1), rows.text(0), rows.text(2));
    }
    return found;
}

void SqliteConnection::apply(const Migration& migration)
{
    for (QString& statement : migration.statements())
        run(statement.replace("$KEY", "INTEGER PRIMARY KEY"));
    for (const QString& table : migration.appendOnly + migration.sealed) {
        for (const QString& change : {QString("update"), QString("delete")}) {
            run(QString("CREATE TRIGGER %1_no_%2 BEFORE %2 ON %1 BEGIN SELECT RAISE(ABORT, '%1 is append-only'); END")
                    .arg(table, change));
        }
    }
}

void SqliteConnection::deferReferences()
{
    run("PRAGMA defer_foreign_keys = ON");
}

void SqliteConnection::copyInto(const QString& emptyFile)
{
    // SQLite counts VACUUM INTO as a write, though it changes nothing here.
    run("PRAGMA query_only = OFF");
    run("VACUUM INTO ?", {emptyFile});
    run(QString("PRAGMA query_only = %1").arg(m_access == Access::Read ? 1 : 0));
    // Not every SQLite syncs what VACUUM INTO wrote. A commit syncs the whole file.
    SqliteConnection copy(emptyFile, Access::Write);
    copy.run(QString("PRAGMA user_version = %1").arg(Reader(*this).integer("PRAGMA user_version")));
}

} // namespace diwan
