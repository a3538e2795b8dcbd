#include "services/files/row_roles.h"

#include "models/errors/text.h"
#include "services/files/balance_rows.h"
#include "services/files/cell_text.h"

namespace diwan {

namespace {

constexpr qsizetype mostRowNotes = 1000;
constexpr size_t mostFootnotes = 50;

} // namespace

RowSorter::RunningSum::Wide RowSorter::RunningSum::millionths(Decimal value)
{
    qint64 divisor = 1;
    for (int place = 0; place < value.scale(); ++place)
        divisor *= 10;
    return Wide{value.units()} * 1'000'000 / divisor;
}

void RowSorter::RunningSum::add(const WrittenNumber& number)
{
    m_withPoint += millionths(number.withPoint.value_or(Decimal()));
    m_withComma += millionths(number.withComma.value_or(Decimal()));
    ++m_terms;
}

bool RowSorter::RunningSum::equals(const WrittenNumber& number) const
{
    const auto matches = [](const std::optional<Decimal>& value, Wide sum) {
        return value && sum != 0 && millionths(*value) == sum;
    };
    return matches(number.withPoint, m_withPoint) || matches(number.withComma, m_withComma);
}

RowSorter::RowSorter(const RecordFormat& format, QStringList headers)
    : m_format(format)
    , m_headers(std::move(headers))
{
}

void RowSorter::addTitle(const FileRow& row)
{
    leaveOut(append(row), takeBalance(row, true) ? Text::tr("A balance row.") : Text::tr("A title above the header."));
}

void RowSorter::addHeader(const FileRow& row)
{
    m_roles.isRecord.push_back(false);
    m_headerRow = row.number;
}

void RowSorter::add(const FileRow& row, const RowValues& values)
{
    const Place place = append(row);
    const bool hasValue = values.hasNumber || values.hasDate;
    const bool equalsSum = m_sum.equals(values.firstNumber) || m_sumSinceTotal.equals(values.firstNumber);
    if (!hasValue && repeatsHeader(row)) {
        leaveOut(place, Text::tr("The header again."));
    } else if (continuesRowAbove(row)) {
        leaveOut(place, Text::tr("It shares its amount with the row above, in a merged cell."));
    } else if (takeBalance(row, false)) {
        leaveOut(place, Text::tr("A balance row."));
    } else if (isTotal(row, values, equalsSum)) {
        leaveOut(place, Text::tr("A totals row."));
        m_sumSinceTotal = {};
    } else if (!values.hasNumber && mayBeFootnote(row, row.number > std::max(m_lastRecord.number, m_headerRow) + 1)) {
        m_footnotes.push_back(place);
    } else {
        addRecord(row, values, equalsSum);
    }
}

RowRoles RowSorter::finish()
{
    for (const Place& place : m_footnotes)
        leaveOut(place, Text::tr("A note below the table."));

    // Where a total would stand, a row that has something of one is neither booked nor dropped unasked.
    const bool looksLikeTotal = totalLabelOf(labelOf(m_lastRecord)) == TotalLabel::Certain
                                || (m_lastEqualsSum && holdsOnlyNumbers(m_lastRecord)
                                    && m_format.columns.size() > m_format.numericColumns.size());
    if (looksLikeTotal && m_sum.terms() > 1 && !isIdentified(m_lastRecord))
        m_roles.likeTotals.push_back(m_lastRecord.number);
    if (m_format.isOfBank && mayBeBalance(m_format, m_lastRecord))
        m_roles.likeBalances.push_back(m_lastRecord.number);

    std::ranges::sort(m_roles.leftOut, {}, &RowNote::row);
    if (const qint64 unlisted = m_titlesAndTotals - m_roles.leftOut.size(); unlisted > 0)
        m_roles.leftOut.append(
            {0, Text::tr("%Ln more titles and totals were left out.", nullptr, forPlural(unlisted))});
    return std::move(m_roles);
}

// The first cell that is words rather than a number or a date.
QStringView RowSorter::labelOf(const FileRow& row) const
{
    for (qsizetype index = 0; index < row.cells.size(); ++index) {
        const QStringView cell = cellAt(row.cells, index);
        const bool isCurrency = m_format.currencyColumn && m_format.currencyColumn->index == index && cell.size() <= 3;
        if (!isCurrency && std::ranges::any_of(cell, [](QChar c) { return c.isLetter(); })
            && !(std::ranges::any_of(cell, [](QChar c) { return c.isDigit(); })
                 && WrittenNumber::scan(cell).isNumber()))
            return cell;
    }
    return {};
}

bool RowSorter::holdsOnlyNumbers(const FileRow& row) const
{
    return std::all_of(m_format.columns.cbegin(), m_format.columns.cend(), [&row](const MappedColumn& column) {
        return column.isNumeric() || column.kind == Field::Kind::Currency || cellAt(row.cells, column.index).isEmpty();
    });
}

bool RowSorter::repeatsHeader(const FileRow& row) const
{
    return std::all_of(m_format.columns.cbegin(), m_format.columns.cend(), [&](const MappedColumn& column) {
        return foldedKey(cellAt(row.cells, column.index)) == foldedKey(m_headers[column.index]);
    });
}

bool RowSorter::mayBeFootnote(const FileRow& row, bool followsGap) const
{
    if (m_format.numericColumns.isEmpty() || m_footnotes.size() >= mostFootnotes)
        return false;
    const QStringView label = labelOf(row);
    const auto filled = std::ranges::count_if(row.cells, [](const QString& cell) { return !bareText(cell).isEmpty(); });
    // A record pasted in with another separator is one cell too.
    const auto separators = std::ranges::count_if(label, [](QChar c) { return QStringView(u",;\t|").contains(c); });
    if (filled < m_format.namedWidth && beginsLikeFootnote(label))
        return true;
    return followsGap && filled == 1 && !label.isEmpty() && separators < m_format.namedWidth - 1;
}

bool RowSorter::isTotal(const FileRow& row, const RowValues& values, bool equalsSum) const
{
    if (values.hasDate)
        return equalsSum && m_sum.terms() > 1 && !isIdentified(row)
               && totalLabelOf(labelOf(row)) == TotalLabel::Certain;
    switch (totalLabelOf(labelOf(row))) {
    case TotalLabel::Certain:
        return true;
    case TotalLabel::Possible:
        return equalsSum && m_sum.terms() > 1;
    case TotalLabel::None:
        break;
    }
    return equalsSum && m_sum.terms() > 1 && m_datedRecords * 2 > m_sum.terms() && holdsOnlyNumbers(row);
}

bool RowSorter::isIdentified(const FileRow& row) const
{
    return std::ranges::any_of(m_format.textOf(row, m_format.identifier), isAsciiDigit);
}

bool RowSorter::continuesRowAbove(const FileRow& row) const
{
    const auto isMerged = [&row](const MappedColumn& column) { return row.merged.contains(column.index); };
    return std::ranges::any_of(m_format.numericColumns, isMerged)
           && std::ranges::all_of(m_format.numericColumns, [&](const MappedColumn& column) {
                  return isMerged(column) || cellAt(row.cells, column.index).isEmpty();
              });
}

bool RowSorter::takeBalance(const FileRow& row, bool isTitle)
{
    const std::optional<BalanceRow> found = m_format.isOfBank ? balanceIn(m_format, row, isTitle) : std::nullopt;
    if (!found)
        return false;
    QList<WrittenNumber>& stated =
        found->label == BalanceLabel::Opening ? m_roles.openingBalances : m_roles.closingBalances;
    if (found->label != BalanceLabel::Other && found->number.isNumber() && stated.size() < 10)
        stated += found->number;
    return true;
}

void RowSorter::addRecord(const FileRow& row, const RowValues& values, bool equalsSum)
{
    const bool lacksUsualDate = !values.hasDate && m_datedRecords > 0;
    if (lacksUsualDate && values.hasNumber && totalLabelOf(labelOf(row)) == TotalLabel::Possible)
        m_roles.likeTotals.push_back(row.number);
    if (m_sum.terms() == 0 && m_format.isOfBank && mayBeBalance(m_format, row))
        m_roles.likeBalances.push_back(row.number);
    m_roles.hiddenRecords += row.isHidden ? 1 : 0;
    m_footnotes.clear();
    m_lastRecord = row;
    m_lastEqualsSum = equalsSum && m_sum.terms() > 1;
    m_datedRecords += values.hasDate ? 1 : 0;
    m_sum.add(values.firstNumber);
    m_sumSinceTotal.add(values.firstNumber);
}

void RowSorter::leaveOut(Place place, const QString& reason)
{
    m_roles.isRecord[place.index] = false;
    --m_roles.records;
    if (++m_titlesAndTotals <= mostRowNotes)
        m_roles.leftOut.append({place.row, reason});
}

RowSorter::Place RowSorter::append(const FileRow& row)
{
    m_roles.isRecord.push_back(true);
    ++m_roles.records;
    return {m_roles.isRecord.size() - 1, row.number};
}

} // namespace diwan
