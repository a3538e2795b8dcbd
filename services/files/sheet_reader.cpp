#include "services/files/sheet_reader.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/file_limits.h"

namespace diwan {

namespace {

/// From 0, of a reference such as "AB12". None if it has no letters.
std::optional<qsizetype> columnNamed(QStringView reference)
{
    qsizetype number = 0;
    for (const QChar c : reference.left(4)) {
        if (c < u'A' || c > u'Z')
            break;
        number = (number * 26) + (c.unicode() - u'A' + 1);
    }
    return number == 0 ? std::nullopt : std::optional(number - 1);
}

[[noreturn]] void refuseSheet(qint64 row)
{
    throw Error::refused("damaged-file",
                         Text::tr("The sheet is damaged at row %1. Open the workbook, and save it again.").arg(row));
}

} // namespace

SheetReader::SheetReader(const Workbook& workbook, const Workbook::Sheet& sheet)
    : m_workbook(workbook)
    , m_xml(workbook.open(sheet.part))
{
}

bool SheetReader::next(FileRow& row)
{
    while (m_xml.nextBelow(0)) {
        if (m_xml.depth() != 3 || m_xml.name() != u"row")
            continue;
        const QStringView stated = m_xml.attribute(u"r");
        row.number = stated.isEmpty() ? m_row + 1 : stated.toLongLong();
        if (row.number <= m_row)
            refuseSheet(m_row + 1);
        m_row = row.number;
        if (m_row > FileLimits::rows + FileLimits::rowsToHeader)
            FileLimits::refuseRows();
        readRow(row);
        if (!row.saysNothing())
            return true;
    }
    return false;
}

void SheetReader::readRow(FileRow& row)
{
    row.cells.clear();
    row.typed.clear();
    qsizetype column = -1;
    for (const int depth = m_xml.depth(); m_xml.nextBelow(depth);) {
        if (m_xml.name() != u"c")
            continue;
        column = columnNamed(m_xml.attribute(u"r")).value_or(column + 1);
        readCell(row, column);
    }
}

void SheetReader::readCell(FileRow& row, qsizetype column)
{
    const QString type = m_xml.attribute(u"t").toString();
    const CellStyle& style = m_workbook.style(m_xml.attribute(u"s").toLongLong());
    QString text;
    for (const int depth = m_xml.depth(); m_xml.nextBelow(depth);) {
        if (m_xml.name() == u"v")
            text = m_xml.text();
        else if (m_xml.name() == u"is")
            text = Workbook::readRichText(m_xml);
    }
    if (text.isEmpty())
        return;
    if (column >= FileLimits::columns)
        FileLimits::refuseColumns(row.number);

    row.cells.resize(std::max(row.cells.size(), column + 1));
    if (type == u"s") {
        bool isIndex = false;
        std::optional<QString> shared = m_workbook.sharedText(text.toLongLong(&isIndex));
        if (!isIndex || !shared)
            refuseSheet(row.number);
        text = *std::move(shared);
    } else if (type == u"b") {
        text = text == u"0" ? u"FALSE"_qs : u"TRUE"_qs;
    } else if (type.isEmpty() || type == u"n") {
        text = style.textOf(text, m_workbook.dayZero());
        row.typed.resize(row.cells.size());
        row.typed.setBit(column);
    }
    row.cells[column] = std::move(text);
}

} // namespace diwan
