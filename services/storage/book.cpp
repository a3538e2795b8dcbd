#include "services/storage/book.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/sightings.h"
#include "services/storage/sqlite/database_file.h"

#include <QUuid>

namespace diwan {

void Book::create(const BookLocation& location, const BookIdentity& identity, const CallContext& context,
                  const Clock& clock, const std::function<void(Transaction&)>& fill)
{
    Store::create(location, bookSchema(), [&](Connection& connection) {
        const QStringList sealedTables = bookSchema().sealedTables();
        Transaction tx(connection, sealedTables, context, clock.wallTime());
        tx.insert(
            {"book", {"uuid", "name", "currency", "sandbox"}},
            {QUuid::createUuid().toString(QUuid::WithoutBraces), identity.name, identity.currency, identity.isSandbox});
        tx.execute("INSERT INTO book_revision (revision) VALUES (1)");
        fill(tx);
    });
}

std::optional<bool> Book::isSandbox(const BookLocation& location)
{
    try {
        const BookLocation known =
            location.isShared() ? location : recogniseDatabaseFile(location.text(), bookSchema());
        const auto connection = Store::visit(known, bookSchema(), Connection::Access::Read);
        return Reader(*connection).integer("SELECT sandbox FROM book ORDER BY id") != 0;
    } catch (const Error&) {
        return std::nullopt;
    }
}

Book::Book(const BookLocation& location, Executor& executor, const Clock& clock)
    : Database(location, bookSchema(), executor, clock)
{
    readNow([this, &location](const Reader& reader) {
        Rows row = reader.query("SELECT name, currency, sandbox, uuid FROM book ORDER BY id");
        if (!row.next())
            throw Error::failed("damaged",
                                Text::tr("%1 is damaged: it has lost its name and currency.").arg(location.text()));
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
    return reader.connection().problems();
}

} // namespace diwan
