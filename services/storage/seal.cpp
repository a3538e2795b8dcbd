#include "services/storage/seal.h"

#include <numeric>

namespace diwan {

namespace {

std::vector<int> inOrderOfName(const QStringList& columns)
{
    std::vector<int> order(columns.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&columns](int column) -> const QString& { return columns[column]; });
    std::erase(order, columns.indexOf("id"));
    return order;
}

void addColumn(Digest& digest, const QString& name, const QVariant& value)
{
    if (value.isNull())
        return;
    digest.add(name);
    if (value.typeId() == QMetaType::LongLong)
        digest.add(value.toLongLong());
    else
        digest.add(value.toString());
}

} // namespace

std::optional<std::vector<RowRange>> Seal::ranges() const
{
    std::vector<RowRange> result;
    for (const QString& part : rows.split(u' ', Qt::SkipEmptyParts)) {
        const QString ids = part.section(u':', 1);
        const RowRange range{part.section(u':', 0, 0), ids.section(u'-', 0, 0).toLongLong(),
                             ids.section(u'-', 1).toLongLong()};
        if (range.first < 1 || range.last < range.first)
            return std::nullopt;
        result.push_back(range);
    }
    return result;
}

void SealBuilder::add(const QString& table, const QStringList& columns, qint64 firstId, std::span<const Values> rows)
{
    TableDigest& sealed = m_tables[table];
    if (sealed.first == 0)
        sealed.first = firstId;
    sealed.last = firstId - 1;
    const std::vector<int> order = inOrderOfName(columns);
    for (const Values& row : rows) {
        sealed.digest.add(++sealed.last);
        for (const int column : order)
            addColumn(sealed.digest, columns[column], row[column].variant());
    }
}

void SealBuilder::addStored(const Reader& reader, const RowRange& range)
{
    TableDigest& sealed = m_tables[range.table];
    sealed.first = range.first;
    sealed.last = range.last;
    Rows rows = reader.query(QString("SELECT * FROM %1 WHERE id BETWEEN ? AND ? ORDER BY id").arg(range.table),
                             {range.first, range.last});
    const QStringList columns = rows.columnNames();
    const std::vector<int> order = inOrderOfName(columns);
    const auto idColumn = static_cast<int>(columns.indexOf("id"));
    while (rows.next()) {
        sealed.digest.add(rows.integer(idColumn));
        for (const int column : order)
            addColumn(sealed.digest, columns[column], rows.variant(column));
    }
}

Seal SealBuilder::take()
{
    if (isEmpty())
        return {};
    QStringList ranges;
    Digest digest;
    for (auto& [table, sealed] : m_tables) {
        ranges += QString("%1:%2-%3").arg(table).arg(sealed.first).arg(sealed.last);
        digest.add(sealed.digest.hex());
    }
    m_tables.clear();
    return {ranges.join(u' '), digest.hex()};
}

} // namespace diwan
