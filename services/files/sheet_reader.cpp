#include "services/files/sheet_reader.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/files/file_limits.h"

namespace diwan {

namespace {

[[noreturn]] void refuseSheet(qint64 row)
{
    throw Error::refused("damaged-file",
                         Text::tr("The sheet is damaged at row %1. Open the workbook, and save it again.").arg(row));
}

} // namespace

OpenRows SheetReader::opener(const Workbook& workbook, const Workbook::Sheet& sheet)
{
    const Workbook::MergedCells merged = workbook.mergedCellsOf(sheet);
    return [&workbook, part = sheet.part, merged] { return std::make_unique<SheetReader>(workbook, part, merged); };
}

SheetReader::SheetReader(const Workbook& workbook, const QString& part, Workbook::MergedCells merged)
    : m_workbook(workbook)
    , m_xml(workbook.open(part))
    , m_merged(std::move(merged))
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
        row.isHidden = m_xml.attribute(u"hidden") == u"1" || m_xml.attribute(u"hidden") == u"true";
        readRow(row);
        if (!row.saysNothing()) {
            fillMergedCells(row);
            return true;
        }
    }
    return false;
}

// Only the first cell of a merged range has the value that all of them show.
void SheetReader::fillMergedCells(FileRow& row)
{
    std::erase_if(m_mergedAbove, [&row](const auto& each) { return each.second.lastRow < row.number; });
    for (const auto& [column, above] : m_mergedAbove) {
        row.cells.resize(std::max(row.cells.size(), column + 1));
        row.typed.resize(row.cells.size());
        row.cells[column] = above.text;
        row.typed.setBit(column, above.isTyped);
        row.merged += column;
    }
    for (; m_nextMerged < m_merged->size() && m_merged->at(m_nextMerged).firstRow <= row.number; ++m_nextMerged) {
        const auto [firstRow, lastRow, column] = m_merged->at(m_nextMerged);
        if (firstRow == row.number && !row.cells.value(column).isEmpty())
            m_mergedAbove[column] = {lastRow, row.cells[column], row.isTyped(column)};
    }
}

void SheetReader::readRow(FileRow& row)
{
    row.cells.clear();
    row.typed.clear();
    row.merged.clear();
    row.unsaved.clear();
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
    bool isFormula = false;
    for (const int depth = m_xml.depth(); m_xml.nextBelow(depth);) {
        isFormula = isFormula || m_xml.name() == u"f";
        if (m_xml.name() == u"v")
            text = m_xml.text();
        else if (m_xml.name() == u"is")
            text = Workbook::readRichText(m_xml);
    }
    if (text.isEmpty() && isFormula && type != u"str" && row.unsaved.size() < FileLimits::columns)
        row.unsaved += column;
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
