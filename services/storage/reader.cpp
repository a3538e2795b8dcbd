#include "services/storage/reader.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/connection.h"

#include <QJsonDocument>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>

namespace diwan {

Rows::Rows(Connection& connection, QString sql, std::unique_ptr<QSqlQuery> query)
    : m_connection(connection)
    , m_sql(std::move(sql))
    , m_query(std::move(query))
{
}

Rows::Rows(Rows&&) noexcept = default;

Rows::~Rows()
{
    if (m_query)
        m_connection.keepPrepared(m_sql, std::move(m_query));
}

bool Rows::next()
{
    if (m_query->next())
        return true;
    // A damaged page ends the rows early, which must not pass for their end.
    if (m_query->lastError().isValid())
        Connection::raise(m_query->lastError());
    return false;
}

QVariant Rows::variant(int column) const
{
    return m_query->value(column);
}

QDate Rows::date(int column) const
{
    return QDate::fromString(text(column), Qt::ISODate);
}

QDateTime Rows::time(int column) const
{
    return QDateTime::fromString(text(column), Qt::ISODateWithMs);
}

QJsonObject Rows::json(int column) const
{
    return QJsonDocument::fromJson(text(column).toUtf8()).object();
}

Currency Rows::currency(int column) const
{
    if (const auto currency = Currency::find(text(column)))
        return *currency;
    throw Error::failed("damaged", Text::tr("The book holds an unknown currency, %1.").arg(text(column)));
}

Money Rows::money(int column, int currencyColumn) const
{
    return {integer(column), currency(currencyColumn)};
}

QStringList Rows::columnNames() const
{
    const QSqlRecord record = m_query->record();
    QStringList names;
    for (int column = 0; column < record.count(); ++column)
        names += record.fieldName(column);
    return names;
}

qint64 Rows::changed() const
{
    return m_query->numRowsAffected();
}

Rows Reader::query(const QString& sql, const Values& values) const
{
    return m_connection.run(sql, values);
}

qint64 Reader::integer(const QString& sql, const Values& values) const
{
    Rows rows = query(sql, values);
    return rows.next() ? rows.integer(0) : 0;
}

void Reader::queryEach(const QString& sql, const Values& values, const Values& keys,
                       const std::function<void(const Rows&)>& onRow) const
{
    // Two sizes, padded with nulls, so that the statements stay prepared.
    const size_t perStatement = keys.size() == 1 ? 1 : 100;
    const QString statement = sql.arg(QString("?,").repeated(qsizetype(perStatement)).chopped(1));
    for (size_t first = 0; first < keys.size(); first += perStatement) {
        Values bound = values;
        const auto slice = std::span(keys).subspan(first, std::min(perStatement, keys.size() - first));
        bound.insert(bound.end(), slice.begin(), slice.end());
        bound.resize(values.size() + perStatement);
        for (Rows rows = query(statement, bound); rows.next();)
            onRow(rows);
    }
}

QString jsonText(const QJsonObject& object)
{
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

} // namespace diwan
