#include "app/cli/report.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/keys/labels.h"

#include <QJsonDocument>

namespace diwan {

namespace {

/// Of an object that has amounts by currency, as Totals::toJson() gives.
std::optional<QString> totalsText(const QJsonValue& value)
{
    if (!value.isObject())
        return std::nullopt;
    QStringList amounts;
    const QJsonObject object = value.toObject();
    for (auto entry = object.begin(); entry != object.end(); ++entry) {
        if (!Currency::allCodes().contains(entry.key()))
            return std::nullopt;
        amounts += entry.value().toString() + u' ' + entry.key();
    }
    return printable(amounts.join(", "));
}

/// Marks of direction and vowel signs take no room on a terminal.
qsizetype widthOnTerminal(const QString& text)
{
    return std::ranges::count_if(text, [](QChar sign) {
        return sign.category() != QChar::Other_Format && sign.category() != QChar::Mark_NonSpacing;
    });
}

QString aligned(const QList<QStringList>& rows, const QList<ReportColumn>& columns)
{
    QList<qsizetype> widths(columns.size());
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], widthOnTerminal(row[column]));
    }
    QString text;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype column = 0; column < row.size(); ++column) {
            const QString padding(widths[column] - widthOnTerminal(row[column]), u' ');
            const bool isAtEnd = columns[column].align == ReportColumn::Align::End;
            line += isAtEnd ? padding + row[column] : row[column] + padding;
            line += "  ";
        }
        while (line.endsWith(u' '))
            line.chop(1);
        text += line + u'\n';
    }
    return text;
}

QJsonObject errorJson(const Error& error)
{
    QJsonArray violations;
    for (const Violation& violation : error.violations()) {
        violations += QJsonObject{{"row", violation.row == 0 ? QJsonValue() : QJsonValue(violation.row)},
                                  {"field", violation.field},
                                  {"value", violation.value},
                                  {"message", violation.message}};
    }
    return {{"code", error.code()}, {"message", error.message()}, {"violations", violations}};
}

} // namespace

QString reportText(const QJsonValue& value)
{
    if (value.isBool())
        return value.toBool() ? Text::tr("yes") : Text::tr("no");
    if (value.isDouble())
        return QString::number(value.toInteger());
    if (value.isArray())
        return printable(value.toVariant().toStringList().join(", "));
    if (const auto totals = totalsText(value))
        return *totals;
    if (value.isObject())
        return printable(QString::fromUtf8(QJsonDocument(value.toObject()).toJson(QJsonDocument::Compact)));
    return printable(value.toString());
}

Report& Report::add(const QString& key, const QString& label, const QJsonValue& value)
{
    m_json.insert(key, value);
    if (const QString text = reportText(value); !label.isEmpty() && !text.isEmpty())
        m_lines += QStringList{label, text};
    return *this;
}

Report& Report::add(const QString& key, const QString& label, const Money& amount)
{
    m_json.insert(key, amount.toString());
    if (!label.isEmpty())
        m_lines += QStringList{label, amount.toStringWithCode()};
    return *this;
}

Report& Report::add(const QString& key, const QString& label, const Totals& totals)
{
    m_json.insert(key, totals.toJson());
    if (label.isEmpty())
        return *this;
    for (QString shown = label; const Money& amount : totals.amounts())
        m_lines += QStringList{std::exchange(shown, {}), amount.toStringWithCode()};
    return *this;
}

Report& Report::add(const QString& key, const QString& label, QDate date)
{
    return add(key, label, date.isValid() ? QJsonValue(isoText(date)) : QJsonValue());
}

Report& Report::addTable(const QString& key, QList<ReportColumn> columns, QJsonArray rows)
{
    if (!key.isEmpty())
        m_json.insert(key, rows);
    m_tables += ShownTable{key, std::move(columns), std::move(rows)};
    return *this;
}

Report& Report::addTable(const QString& key, QList<ReportColumn> columns, const ReportRows& rows)
{
    if (rows.save)
        return add("exported", Text::tr("Rows exported"), rows.save(columns));
    return addTable(key, std::move(columns), rows.all());
}

void Report::saveTable(const std::function<qint64(const QList<ReportColumn>&, const QJsonArray&)>& save)
{
    if (m_json.contains(u"exported"))
        return;
    if (m_tables.isEmpty())
        throw Error::refused("no-table", Text::tr("With these options the command has no table to export."));
    const ShownTable table = m_tables.takeFirst();
    m_json.remove(table.key);
    add("exported", Text::tr("Rows exported"), save(table.columns, table.rows));
}

Report& Report::say(const QString& sentence)
{
    m_sentences += printable(sentence);
    return *this;
}

Report& Report::quote(const QString& lines)
{
    for (const QString& line : lines.trimmed().split(u'\n')) {
        const auto indent = std::ranges::find_if(line, [](QChar each) { return each != u' '; }) - line.begin();
        m_sentences += line.left(indent) + printable(line);
    }
    return *this;
}

Report& Report::fail(const Error& error)
{
    m_error = error;
    return *this;
}

QJsonObject Report::json() const
{
    QJsonObject object = m_json;
    if (m_error)
        object.insert("error", errorJson(*m_error));
    if (m_error && m_error->awaitedApproval() != 0)
        object.insert("approval", m_error->awaitedApproval());
    return object;
}

QString Report::text() const
{
    QStringList blocks;
    if (!m_sentences.isEmpty())
        blocks += m_sentences.join(u'\n') + u'\n';
    if (!m_lines.isEmpty())
        blocks += aligned(m_lines, QList<ReportColumn>(2));
    for (const ShownTable& table : m_tables) {
        if (table.rows.isEmpty())
            continue;
        QList<QStringList> rows(1);
        for (const ReportColumn& column : table.columns)
            rows.first() += column.title;
        for (const QJsonValue row : table.rows) {
            QStringList& cells = rows.emplace_back();
            for (const ReportColumn& column : table.columns)
                cells += reportText(row[column.key]);
        }
        blocks += aligned(rows, table.columns);
    }
    if (blocks.isEmpty() && !m_error)
        return Text::tr("There is nothing to list.") + u'\n';
    return blocks.join(u'\n');
}

} // namespace diwan
