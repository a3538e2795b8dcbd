#include "services/storage/sqlite/sqlite_connection.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/qt_sql_link.h"
#include "services/storage/sqlite/write_lock.h"

#include <QFileInfo>
#include <QSqlError>
#include <QUrl>

#include <sqlite3.h>

namespace diwan {

namespace {

[[noreturn]] void raiseFromSqlite(const QSqlError& error)
{
    const QString detail = error.databaseText().isEmpty() ? error.text() : error.databaseText();
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case SQLITE_BUSY:
        throw Error::failed("book-busy", Text::tr("Another program is holding the book. Close it and try again."));
    case SQLITE_FULL:
        throw Error::failed("disk-full",
                            Text::tr("The disk that holds the book is full. Free some space and try again."));
    case SQLITE_READONLY:
    case SQLITE_IOERR:
    case SQLITE_CANTOPEN:
        throw Error::failed("disk", Text::tr("The book could not be read or written: %1.").arg(detail));
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
        throw Error::failed("damaged", Text::tr("The book is damaged: %1. Restore it from a backup.").arg(detail));
    default:
        throw Error::failed("storage", Text::tr("The book refused a statement: %1.").arg(detail));
    }
}

class SqliteCursor final : public Cursor {
public:
    SqliteCursor(QtSqlLink& link, QString sql, std::unique_ptr<QSqlQuery> query)
        : m_link(link)
        , m_sql(std::move(sql))
        , m_query(std::move(query))
    {
    }
    ~SqliteCursor() override { m_link.keepPrepared(m_sql, std::move(m_query)); }
    Q_DISABLE_COPY_MOVE(SqliteCursor)

    bool next() override
    {
        if (m_query->next())
            return true;
        // A damaged page ends the rows early, which must not pass for their end.
        if (m_query->lastError().isValid())
            raiseFromSqlite(m_query->lastError());
        return false;
    }
    [[nodiscard]] QVariant value(int column) const override { return m_query->value(column); }
    [[nodiscard]] QStringList columnNames() const override { return QtSqlLink::columnNames(*m_query); }
    [[nodiscard]] qint64 changed() const override { return m_query->numRowsAffected(); }

private:
    QtSqlLink& m_link;
    QString m_sql;
    std::unique_ptr<QSqlQuery> m_query;
};

} // namespace

SqliteConnection::SqliteConnection(const QString& path, Access access, std::chrono::seconds patience,
                                   LockFile* lockFile)
    : m_access(access)
    , m_patience(patience)
    , m_lockFile(lockFile)
    , m_link(std::make_unique<QtSqlLink>("QSQLITE"))
{
    QSqlDatabase database = m_link->database();
    if (access == Access::Glance) {
        const QUrl file = QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath());
        database.setDatabaseName(file.toString(QUrl::FullyEncoded) + "?immutable=1");
        database.setConnectOptions("QSQLITE_OPEN_URI;QSQLITE_OPEN_READONLY");
    } else {
        database.setDatabaseName(path);
        database.setConnectOptions(QString("QSQLITE_BUSY_TIMEOUT=%1").arg(std::chrono::milliseconds(patience).count()));
    }
    if (!database.open())
        raiseFromSqlite(database.lastError());
    run("PRAGMA synchronous = FULL");
    run("PRAGMA foreign_keys = ON");
    run("PRAGMA recursive_triggers = ON"); // Else INSERT OR REPLACE would pass the append-only triggers.
    run("PRAGMA trusted_schema = OFF");
    run("PRAGMA secure_delete = ON"); // What is erased must not linger in free pages.
    if (access == Access::Read)
        run("PRAGMA query_only = ON");
    else
        run("PRAGMA cache_size = -16000"); // KiB
    if (Rows source = run("SELECT sqlite_source_id()");
        source.next() && source.text(0) == QLatin1String(sqlite3_sourceid()))
        m_handle = m_link->nativeHandle<sqlite3>();
}

SqliteConnection::~SqliteConnection() = default;

Rows SqliteConnection::run(const QString& sql, const Values& values)
{
    std::unique_ptr<QSqlQuery> query = m_link->takePrepared(sql);
    if (!query) {
        m_link->trimPrepared();
        query = m_link->newQuery();
        if (!query->prepare(sql))
            raiseFromSqlite(query->lastError());
    }
    if (!QtSqlLink::execute(*query, values))
        raiseFromSqlite(query->lastError());
    return Rows(std::make_unique<SqliteCursor>(*m_link, sql, std::move(query)));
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
        m_link->database().rollback();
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
    if (m_handle)
        sqlite3_progress_handler(m_handle, m_shouldInterrupt ? stepsBetweenLooks : 0, ask, &m_shouldInterrupt);
}

bool SqliteConnection::isPresent(qint64 process)
{
    return m_lockFile && m_lockFile->isHeldElsewhere(process);
}

QStringList SqliteConnection::problems()
{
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
