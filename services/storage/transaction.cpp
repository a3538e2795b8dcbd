#include "services/storage/transaction.h"

#include "services/storage/connection.h"

namespace diwan {

Transaction::Transaction(Connection& connection, const QStringList& sealedTables, CallContext context, QDateTime now,
                         NextIds* shared)
    : Reader(connection)
    , m_sealedTables(sealedTables)
    , m_context(std::move(context))
    , m_now(std::move(now))
    , m_nextIds(shared ? *shared : m_ownIds)
{
}

qint64 Transaction::execute(const QString& sql, const Values& values)
{
    if (!sql.startsWith(u"UPDATE"))
        m_nextIds.removeIf(
            [start = QStringView(sql).left(50)](NextIds::iterator each) { return start.contains(each.key()); });
    return query(sql, values).changed();
}

void Transaction::describeAs(const QString& name)
{
    if (m_description.isEmpty())
        m_description = name;
}

qint64 Transaction::nextId(const Table& table) const
{
    if (const qint64 known = m_nextIds.value(table.name); known != 0)
        return known;
    return *m_nextIds.insert(table.name, integer("SELECT MAX(id) FROM " + table.name) + 1);
}

qint64 Transaction::insertAll(const Table& table, std::span<const Values> rows)
{
    const qint64 firstId = nextId(table);
    if (std::ranges::any_of(rows, [&table](const Values& row) { return std::ssize(row) != table.columns.size(); }))
        throw std::logic_error("A row does not match the columns of " + table.name.toStdString());
    qint64 id = firstId;
    auto rest = rows;
    // Many rows to a statement are quicker; a few fixed sizes keep the statements prepared.
    for (const size_t count : {100, 10, 2, 1}) {
        if (rest.size() < count)
            continue;
        const QString statement = insertStatement(table.name, QStringList{"id"} + table.columns, count);
        for (; rest.size() >= count; rest = rest.subspan(count)) {
            connection().insert(statement, id, rest.first(count));
            m_nextIds[table.name] = id += qint64(count);
        }
    }
    if (!rows.empty() && m_sealedTables.contains(table.name))
        m_unaudited.add(table.name, table.columns, firstId, rows);
    return firstId;
}

} // namespace diwan
