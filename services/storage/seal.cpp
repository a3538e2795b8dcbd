#include "services/storage/seal.h"

namespace diwan {

class SealBuilder::RowWriter {
public:
    RowWriter(TableDigest& table, const QStringList& names)
        : m_table(table)
    {
        for (size_t place = 0; const QString& name : names) {
            if (name != u"id")
                m_columns.push_back({name.toStdString(), place});
            ++place;
        }
        std::ranges::sort(m_columns, {}, &Column::name);
    }

    void add(qint64 id, const Values& row)
    {
        const auto isAsBefore = [&row](const Column& column) { return column.wasNull == row[column.place].isNull(); };
        if (!std::ranges::all_of(m_columns, isAsBefore))
            addNames(row);
        m_table.digest.add(id);
        for (const Column& column : m_columns) {
            if (const qint64* number = row[column.place].number())
                m_table.digest.add(*number);
            else if (const std::string* text = row[column.place].utf8())
                m_table.digest.addUtf8(*text);
        }
    }

private:
    struct Column {
        std::string name;
        size_t place = 0;
        std::optional<bool> wasNull;
    };

    void addNames(const Values& row)
    {
        std::string names;
        for (Column& column : m_columns) {
            column.wasNull = row[column.place].isNull();
            if (!row[column.place].isNull())
                names += (names.empty() ? "" : ",") + column.name;
        }
        names = '(' + names + ')';
        if (std::exchange(m_table.columns, names) != names)
            m_table.digest.addUtf8(names);
    }

    TableDigest& m_table;
    std::vector<Column> m_columns;
};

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
    RowWriter writer(sealed, columns);
    for (const Values& row : rows)
        writer.add(++sealed.last, row);
}

void SealBuilder::addStored(const Reader& reader, const RowRange& range)
{
    TableDigest& sealed = m_tables[range.table];
    sealed.first = range.first;
    sealed.last = range.last;
    Rows rows = reader.query(QString("SELECT * FROM %1 WHERE id BETWEEN ? AND ? ORDER BY id").arg(range.table),
                             {range.first, range.last});
    const QStringList columns = rows.columnNames();
    const auto idColumn = static_cast<int>(columns.indexOf("id"));
    RowWriter writer(sealed, columns);
    for (Values row(columns.size()); rows.next();) {
        for (int column = 0; column < columns.size(); ++column)
            row[column] = rows.value(column);
        writer.add(rows.integer(idColumn), row);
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
