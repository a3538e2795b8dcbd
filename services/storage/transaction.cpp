#include "services/storage/transaction.h"

namespace diwan {

Transaction::Transaction(Connection& connection, const QStringList& sealedTables, CallContext context, QDateTime now)
    : Reader(connection)
    , m_sealedTables(sealedTables)
    , m_context(std::move(context))
    , m_now(std::move(now))
{
}

qint64 Transaction::execute(const QString& sql, const Values& values)
{
    return query(sql, values).changed();
}

void Transaction::describeAs(const QString& name)
{
    if (m_description.isEmpty())
        m_description = name;
}

qint64 Transaction::nextId(const Table& table) const
{
    return integer("SELECT MAX(id) FROM " + table.name) + 1;
}

qint64 Transaction::insertAll(const Table& table, std::span<const Values> rows)
{
    const qint64 firstId = nextId(table);
    qint64 id = firstId;
    Values bound;
    for (auto rest = rows; !rest.empty();) {
        // Many rows to a statement are quicker; a few fixed sizes keep the statements prepared.
        const size_t count = rest.size() >= 100 ? 100 : rest.size() >= 10 ? 10 : rest.size() >= 2 ? 2 : 1;
        bound.clear();
        for (const Values& row : rest.first(count)) {
            if (std::ssize(row) != table.columns.size())
                throw std::logic_error("A row does not match the columns of " + table.name.toStdString());
            bound.emplace_back(id++);
            bound.insert(bound.end(), row.begin(), row.end());
        }
        std::ignore = query(insertStatement(table.name, QStringList{"id"} + table.columns, count), bound);
        rest = rest.subspan(count);
    }
    if (!rows.empty() && m_sealedTables.contains(table.name))
        m_unaudited.add(table.name, table.columns, firstId, rows);
    return firstId;
}

} // namespace diwan
