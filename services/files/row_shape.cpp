#include "services/files/row_shape.h"

#include "models/errors/text.h"
#include "services/files/cell_text.h"

#include <QRegularExpression>

namespace diwan {

namespace {

// An unquoted 1,000 or 12,50 is two cells, and pushes only an empty one past the header if the row ends in one.
bool splitsNumber(const RecordFormat& format, const QStringList& cells)
{
    const bool isWider = cells.size() > format.usualWidth;
    const bool passesHeader = cells.size() > format.namedWidth && cells.size() != format.headerWidth;
    if (format.separator != u',' || (!isWider && !passesHeader))
        return false;
    return std::ranges::any_of(format.numericColumns, [&](const MappedColumn& column) {
        const QStringView head = cellAt(cells, column.index);
        const QStringView tail = cellAt(cells, column.index + 1);
        if (head.isEmpty() || !isAsciiDigit(head.back()))
            return false;
        if (!isWider || !passesHeader)
            return !head.contains(u'.') && (tail == u"000" || tail.startsWith(u"000."));
        static const QRegularExpression restOfNumber(R"(\A\d{1,3}(\.\d+)?\)?\z)");
        return restOfNumber.match(tail.toString()).hasMatch();
    });
}

// The space after an unquoted "Salih, Amina" gives it away, in a row whose other cells have none.
bool splitsText(const RecordFormat& format, const QStringList& cells)
{
    if (format.separator.isNull() || cells.size() <= std::max(format.usualWidth, format.headerWidth))
        return false;
    const auto spaced = std::ranges::count_if(
        cells, [](const QString& cell) { return cell.size() > 1 && cell.front() == u' ' && cell[1].isLetter(); });
    const auto unspaced = std::count_if(cells.begin() + 1, cells.end(),
                                        [](const QString& cell) { return !cell.isEmpty() && cell.front() != u' '; });
    return spaced > 0 && unspaced > 0;
}

std::optional<Violation> damagedCellOf(const RecordFormat& format, qint64 row, const QStringList& cells)
{
    const MappedColumn* first = nullptr;
    for (const MappedColumn& column : format.columns) {
        if (cellAt(cells, column.index).contains(QChar::ReplacementCharacter)
            && (first == nullptr || column.index < first->index))
            first = &column;
    }
    if (first == nullptr)
        return std::nullopt;
    return Violation{
        first->header, cells[first->index],
        Text::tr("This cell has bytes that are not %1. Type it again, or give --encoding.").arg(format.encoding), row};
}

std::optional<Violation> unreadableCellOf(const RecordFormat& format, const FileRow& row)
{
    // A bank's running balance is not booked.
    const qsizetype spared = format.isOfBank ? format.columns.value("balance", {-1}).index : -1;
    for (const MappedColumn& column : format.numericColumns) {
        if (column.index != spared && row.merged.contains(column.index)) {
            return Violation{column.header, row.cells[column.index],
                             Text::tr("This number is merged with the row above. Give each row its own."), row.number};
        }
    }
    for (const MappedColumn& column : format.columns) {
        if (column.index != spared && row.unsaved.contains(column.index)) {
            return Violation{
                column.header,
                {},
                Text::tr("This formula has no saved value. Open the workbook in a spreadsheet, and save it again."),
                row.number};
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<Violation> shapeProblemOf(const RecordFormat& format, const FileRow& whole)
{
    const qint64 row = whole.number;
    const QStringList& cells = whole.cells;
    const auto ofRow = [&](const QString& message) {
        return Violation{"cells", cells.join(format.separator.isNull() ? u'|' : format.separator), message, row};
    };
    if (std::ranges::binary_search(format.rowsWithOpenQuote, row))
        return ofRow(Text::tr("A quotation mark in this row is not closed where its cell ends."));
    if (format.overflows(cells)) {
        return ofRow(Text::tr("This row has more cells than the header's %1. Put a value that holds the separator in "
                              "quotes.")
                         .arg(format.namedWidth));
    }
    if (splitsNumber(format, cells) || splitsText(format, cells))
        return ofRow(Text::tr("A separator seems to split a value of this row in two. Put the value in quotes."));
    if (std::ranges::binary_search(format.rowsLikeTotals, row))
        return ofRow(
            Text::tr("This row may be a total. Delete it if it is; if not, give it a fuller name and a date."));
    if (std::ranges::count(format.rowsLikeBalances, row) > 0)
        return ofRow(Text::tr("This row may be a balance. Delete it if it is; if not, word it otherwise."));
    if (auto problem =
            whole.merged.isEmpty() && whole.unsaved.isEmpty() ? std::nullopt : unreadableCellOf(format, whole))
        return problem;
    return format.hasDamagedText ? damagedCellOf(format, row, cells) : std::nullopt;
}

} // namespace diwan
