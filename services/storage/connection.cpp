#include "services/storage/connection.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlDriver>
#include <QSqlError>
#include <QSqlQuery>
#include <QUrl>

#include <sqlite3.h>

namespace diwan {

namespace {

constexpr size_t mostPrepared = 300;

enum class SqliteCode {
    Busy = 5,
    ReadOnly = 8,
    IoError = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NotADatabase = 26
};

// Counted, since Qt's connections are global by name and the system reuses thread ids.
QString newConnectionName()
{
    static std::atomic<qint64> count = 0;
    return "diwan-" + QString::number(++count);
}

} // namespace

Connection::Connection(const QString& path, Access access, std::chrono::seconds patience)
    : m_access(access)
    , m_name(newConnectionName())
{
    try {
        QSqlDatabase database = QSqlDatabase::addDatabase("QSQLITE", m_name);
        if (access == Access::Glance) {
            const QUrl file = QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath());
            database.setDatabaseName(file.toString(QUrl::FullyEncoded) + "?immutable=1");
            database.setConnectOptions("QSQLITE_OPEN_URI;QSQLITE_OPEN_READONLY");
        } else {
            database.setDatabaseName(path);
            database.setConnectOptions(
                QString("QSQLITE_BUSY_TIMEOUT=%1").arg(std::chrono::milliseconds(patience).count()));
        }
        if (!database.open())
            raise(database.lastError());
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
            m_handle = *static_cast<sqlite3* const*>(database.driver()->handle().constData());
    } catch (...) {
        close();
        throw;
    }
}

Connection::~Connection()
{
    close();
}

void Connection::close()
{
    m_prepared.clear();
    QSqlDatabase::removeDatabase(m_name);
}

Rows Connection::run(const QString& sql, const Values& values)
{
    std::unique_ptr<QSqlQuery> query;
    if (const auto kept = m_prepared.find(sql); kept != m_prepared.end())
        query = std::move(kept->second);
    if (!query) {
        query = std::make_unique<QSqlQuery>(QSqlDatabase::database(m_name, false));
        query->setForwardOnly(true);
        if (!query->prepare(sql))
            raise(query->lastError());
    }
    for (size_t index = 0; index < values.size(); ++index)
        query->bindValue(static_cast<int>(index), values[index].variant());
    if (!query->exec())
        raise(query->lastError());
    return {*this, sql, std::move(query)};
}

void Connection::keepPrepared(const QString& sql, std::unique_ptr<QSqlQuery> query)
{
    query->finish();
    if (m_prepared.size() >= mostPrepared)
        m_prepared.clear();
    m_prepared[sql] = std::move(query);
}

void Connection::inTransaction(const std::function<void()>& work)
{
    run(m_access == Access::Write ? QString("BEGIN IMMEDIATE") : QString("BEGIN"));
    try {
        work();
        // SQLite refuses to commit once it has met damage, which would take from a check all that it had found.
        run(m_access == Access::Write ? QString("COMMIT") : QString("ROLLBACK"));
    } catch (...) {
        // Unchecked: after some errors SQLite has rolled back by itself.
        QSqlDatabase::database(m_name, false).rollback();
        throw;
    }
}

void Connection::raise(const QSqlError& error)
{
    const QString detail = error.databaseText().isEmpty() ? error.text() : error.databaseText();
    switch (static_cast<SqliteCode>(error.nativeErrorCode().toInt() & 0xFF)) {
    case SqliteCode::Busy:
        throw Error::failed("book-busy", Text::tr("Another program is holding the book. Close it and try again."));
    case SqliteCode::Full:
        throw Error::failed("disk-full",
                            Text::tr("The disk that holds the book is full. Free some space and try again."));
    case SqliteCode::ReadOnly:
    case SqliteCode::IoError:
    case SqliteCode::CannotOpen:
        throw Error::failed("disk", Text::tr("The book could not be read or written: %1.").arg(detail));
    case SqliteCode::Corrupt:
    case SqliteCode::NotADatabase:
        throw Error::failed("damaged", Text::tr("The book is damaged: %1. Restore it from a backup.").arg(detail));
    }
    throw Error::failed("storage", Text::tr("The book refused a statement: %1.").arg(detail));
}

bool Connection::spoilsTransaction(const Error& error)
{
    return error.code() == "disk" || error.code() == "disk-full";
}

} // namespace diwan
