#include "services/storage/listing.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

qint64 numberAfterHash(const QString& text)
{
    return text.startsWith(u'#') ? text.mid(1).toLongLong() : 0;
}

QString patternContaining(const QString& text)
{
    return u'%' + text.trimmed().replace(u'!', "!!").replace(u'%', "!%").replace(u'_', "!_") + u'%';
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
    QStringList tests;
    for (const QString& column : columns)
        tests += u'(' + column + ") ILIKE ? ESCAPE '!'";
    return where(tests.join(" OR "), Values(columns.size(), patternContaining(text)));
}

Listing& Listing::countIn(QString tables)
{
    m_countedTables = std::move(tables);
    return *this;
}

Listing& Listing::hasNoGaps()
{
    m_hasNoGaps = true;
    return *this;
}

Listing& Listing::sortKeys(QMap<QString, QStringList> columnsByKey)
{
    m_sortKeys = std::move(columnsByKey);
    return *this;
}

Rows Listing::groups(const Reader& reader, const QString& column, const QString& aggregates) const
{
    return reader.query("SELECT " + column + ", " + aggregates + " FROM " + m_countedTables + m_filter + " GROUP BY "
                            + column,
                        m_values);
}

qint64 Listing::count(const Reader& reader) const
{
    if (!m_filter.isEmpty())
        return reader.integer("SELECT COUNT(*) FROM " + m_countedTables + m_filter, m_values);
    return reader.integer((m_hasNoGaps ? u"SELECT MAX(id) FROM "_qs : u"SELECT COUNT(*) FROM "_qs)
                          + m_tables.section(" LEFT JOIN ", 0, 0));
}

qint64 Listing::rowsAllowed(const PageRequest& request)
{
    return std::clamp<qint64>(request.limit, 0, request.isExport ? std::numeric_limits<qint64>::max() : 10'000);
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
    Values values = m_values;
    values.insert(values.end(), {rowsAllowed(request), request.offset});
    return reader.query("SELECT " + m_columns + " FROM " + m_tables + m_filter + " ORDER BY " + order.join(u',')
                            + " LIMIT ? OFFSET ?",
                        values);
}

} // namespace diwan
