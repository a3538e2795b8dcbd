#include "services/storage/reader.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/connection.h"

#include <QJsonDocument>

namespace diwan {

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
    const Value code = value(column);
    if (const auto currency = code.utf8() ? Currency::withLetters(*code.utf8()) : std::nullopt)
        return *currency;
    throw Error::failed("damaged", Text::tr("The book holds an unknown currency, %1.").arg(text(column)));
}

Money Rows::money(int column, int currencyColumn) const
{
    return {integer(column), currency(currencyColumn)};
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

QString insertStatement(const QString& table, const QStringList& columns, size_t rows)
{
    const QString row = u'(' + QString("?,").repeated(columns.size()).chopped(1) + "),";
    return "INSERT INTO " + table + " (" + columns.join(u',') + ") VALUES " + row.repeated(qsizetype(rows)).chopped(1);
}

} // namespace diwan
