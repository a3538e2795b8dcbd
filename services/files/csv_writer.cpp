#include "services/files/csv_writer.h"

#include "models/calendar/dates.h"
#include "services/files/cell_text.h"

#include <QIODevice>

namespace diwan {

namespace {

struct CsvCell {
    QString operator()(const QString& text) const { return csvText(text); }
    QString operator()(qint64 number) const { return QString::number(number); }
    QString operator()(QDate date) const { return isoText(date); }
    QString operator()(const FixedNumber& number) const { return number.value.toString(number.decimals); }
    QString operator()(const Money& amount) const { return amount.toString(); }
};

} // namespace

QString csvText(QString text)
{
    if (beginsLikeFormula(text))
        text.prepend(u'\'');
    return csvQuoted(std::move(text));
}

QString csvQuoted(QString text)
{
    // Every separator is quoted, since a spreadsheet may split on another one than the file's.
    if (std::ranges::none_of(std::as_const(text), [](QChar c) { return QStringView(u"\",;\t|\r\n").contains(c); }))
        return text;
    return u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
}

CsvWriter::CsvWriter(QIODevice& device, const QList<TableHeading>& headings)
    : m_device(device)
{
    m_device.write(byteOrderMark.toByteArray());
    TableRow titles;
    std::ranges::transform(headings, std::back_inserter(titles), &TableHeading::title);
    add(titles);
}

void CsvWriter::add(const TableRow& row)
{
    QStringList cells;
    for (const TableCell& cell : row)
        cells += std::visit(CsvCell(), cell);
    m_device.write(cells.join(u',').toUtf8() + "\r\n");
}

} // namespace diwan
