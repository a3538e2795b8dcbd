#include "services/storage/book.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/connection.h"
#include "services/storage/database_file.h"
#include "services/storage/sightings.h"

#include <QUuid>

namespace diwan {

void Book::create(const QString& path, const BookIdentity& identity, const CallContext& context, const Clock& clock,
                  const std::function<void(Transaction&)>& fill)
{
    createDatabaseFile(path, bookSchema(), [&](Connection& connection) {
        const QStringList sealedTables = bookSchema().sealedTables();
        Transaction tx(connection, sealedTables, context, clock.wallTime());
        tx.insert(
            {"book", {"uuid", "name", "currency", "sandbox"}},
            {QUuid::createUuid().toString(QUuid::WithoutBraces), identity.name, identity.currency, identity.isSandbox});
        tx.execute("INSERT INTO book_revision (revision) VALUES (1)");
        fill(tx);
    });
}

bool Book::isSandbox(const QString& path)
{
    try {
        Connection connection(recogniseDatabaseFile(path, bookSchema()), Connection::Access::Read);
        return Reader(connection).integer("SELECT sandbox FROM book ORDER BY id") != 0;
    } catch (const Error&) {
        return false;
    }
}

Book::Book(const QString& path, Executor& executor, const Clock& clock)
    : Database(path, bookSchema(), executor, clock)
{
    readNow([this, &path](const Reader& reader) {
        Rows row = reader.query("SELECT name, currency, sandbox, uuid FROM book ORDER BY id");
        if (!row.next())
            throw Error::failed("damaged", Text::tr("%1 is damaged: it has lost its name and currency.").arg(path));
        m_identity = BookIdentity{row.text(0), row.currency(1), row.integer(2) != 0, row.text(3)};
        reloadCalendar(reader);
    });
}

HijriCalendar Book::calendar() const
{
    const std::scoped_lock lock(m_calendarMutex);
    return m_calendar;
}

void Book::adoptCalendar(const HijriCalendar& calendar, qint64 lastSighting)
{
    const std::scoped_lock lock(m_calendarMutex);
    if (lastSighting > m_lastSighting) {
        m_calendar = calendar;
        m_lastSighting = lastSighting;
    }
}

void Book::reloadCalendar(const Reader& reader)
{
    const qint64 last = lastSighting(reader);
    adoptCalendar(calendarAsOf(reader, last), last);
}

qint64 Book::revision(const Reader& reader)
{
    return reader.integer("SELECT revision FROM book_revision");
}

QStringList Book::storageProblems(const Reader& reader)
{
    QStringList problems;
    for (Rows rows = reader.query("PRAGMA integrity_check(20)"); rows.next();) {
        if (rows.text(0) != "ok")
            problems += Text::tr("The file is damaged: %1").arg(rows.text(0));
    }
    for (Rows rows = reader.query("PRAGMA foreign_key_check"); problems.size() < 40 && rows.next();) {
        problems += Text::tr("Row %1 of %2 refers to a row of %3 that is missing.")
                        .arg(rows.text(1), rows.text(0), rows.text(2));
    }
    return problems;
}

} // namespace diwan
