#include "services/storage/table_copy.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/digest.h"
#include "services/storage/store.h"

namespace diwan {

namespace {

/// The same for the same rows in any order.
struct TableSum {
    qint64 rows = 0;
    quint64 digests = 0;

    void add(const Rows& row, qsizetype columns)
    {
        Digest digest;
        for (int column = 0; column < columns; ++column)
            digest.add(row.isNull(column) ? 0 : 1).add(row.text(column));
        ++rows;
        digests += quint64(digest.number());
    }
    bool operator==(const TableSum&) const = default;
};

void copyTable(Connection& from, Connection& to, const QString& table)
{
    constexpr size_t rowsAtOnce = 100;
    Rows rows = from.run("SELECT * FROM " + table);
    const QStringList columns = rows.columnNames();
    TableSum read;
    Values bound;
    const auto insertBound = [&] {
        to.run(insertStatement(table, columns, bound.size() / columns.size()), bound);
        bound.clear();
    };
    while (rows.next()) {
        read.add(rows, columns.size());
        for (int column = 0; column < columns.size(); ++column)
            bound.push_back(rows.value(column));
        if (bound.size() == rowsAtOnce * columns.size())
            insertBound();
    }
    if (!bound.empty())
        insertBound();

    TableSum written;
    for (Rows copied = to.run("SELECT " + columns.join(u',') + " FROM " + table); copied.next();)
        written.add(copied, columns.size());
    if (written != read)
        throw Error::failed("bad-copy", Text::tr("The table %1 did not arrive as it was read.").arg(table));
}

} // namespace

void copyDatabase(const BookLocation& from, const BookLocation& to, const Schema& schema)
{
    const std::unique_ptr<Connection> source = Store::visit(from, schema, Connection::Access::Read);
    source->inTransaction(
        [&] { Store::create(to, schema, [&](Connection& target) { copyTables(*source, target, schema); }); });
}

void copyTables(Connection& from, Connection& to, const Schema& schema)
{
    to.deferReferences();
    // A migration may have put rows in.
    for (const QString& table : schema.tables())
        to.run("DELETE FROM " + table);
    for (const QString& table : schema.tables())
        copyTable(from, to, table);
}

} // namespace diwan
