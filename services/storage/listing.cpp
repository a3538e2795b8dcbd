#include "services/storage/listing.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

qint64 numberAfterHash(const QString& text)
{
    return text.startsWith(u'#') ? text.mid(1).toLongLong() : 0;
}

Listing::Listing(QString columns, QString tables)
    : m_columns(std::move(columns))
    , m_tables(std::move(tables))
{
}

Listing& Listing::where(const QString& condition, const Values& values)
{
    m_filter += (m_filter.isEmpty() ? QString(" WHERE (%1)") : QString(" AND (%1)")).arg(condition);
    m_values.insert(m_values.end(), values.begin(), values.end());
    return *this;
}

Listing& Listing::whereAnyContains(const QStringList& columns, const QString& text)
{
    if (text.trimmed().isEmpty())
        return *this;
    const QString pattern = u'%' + text.trimmed().replace(u'!', "!!").replace(u'%', "!%").replace(u'_', "!_") + u'%';
    QStringList tests;
    for (const QString& column : columns)
        tests += "LOWER(" + column + ") LIKE LOWER(?) ESCAPE '!'";
    return where(tests.join(" OR "), Values(columns.size(), pattern));
}

Listing& Listing::sortKeys(QMap<QString, QStringList> columnsByKey)
{
    m_sortKeys = std::move(columnsByKey);
    return *this;
}

Rows Listing::groups(const Reader& reader, const QString& column, const QString& aggregates) const
{
    return reader.query("SELECT " + column + ", " + aggregates + " FROM " + m_tables + m_filter + " GROUP BY " + column,
                        m_values);
}

qint64 Listing::count(const Reader& reader) const
{
    const QString tables = m_filter.isEmpty() ? m_tables.section(" LEFT JOIN ", 0, 0) : m_tables;
    return reader.integer("SELECT COUNT(*) FROM " + tables + m_filter, m_values);
}

Rows Listing::rows(const Reader& reader, const PageRequest& request) const
{
    if (!m_sortKeys.contains(request.sortBy))
        throw Error::refused("bad-option", Text::tr("This list cannot be sorted by %1.").arg(request.sortBy));
    const QStringList natural = m_sortKeys[QString()];
    QStringList order = m_sortKeys[request.sortBy] + natural;
    order.removeDuplicates();
    for (QString& column : order) {
        // The engines differ on where nulls go. The natural order has none, and an index that this would not match.
        const bool mayBeNull = !natural.contains(column);
        if (request.descending)
            column += " DESC";
        if (mayBeNull)
            column += request.descending ? u" NULLS LAST"_qs : u" NULLS FIRST"_qs;
    }
    const qint64 mostRows = request.isExport ? std::numeric_limits<qint64>::max() : 10'000;
    Values values = m_values;
    values.insert(values.end(), {std::clamp<qint64>(request.limit, 0, mostRows), request.offset});
    return reader.query("SELECT " + m_columns + " FROM " + m_tables + m_filter + " ORDER BY " + order.join(u',')
                            + " LIMIT ? OFFSET ?",
                        values);
}

} // namespace diwan
