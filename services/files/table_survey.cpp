#include "services/files/table_survey.h"

#include "services/files/date_order_evidence.h"
#include "services/files/decimal_mark_evidence.h"
#include "services/files/file_limits.h"
#include "services/files/title_facts.h"

namespace diwan {

namespace {

class CellEvidence {
public:
    CellEvidence(RecordFormat& format, const QStringList& headers)
        : m_format(format)
        , m_marks(format, headers)
        , m_orders(format, headers)
    {
    }

    RowValues add(const FileRow& row)
    {
        // Cells that have slipped from under their headers prove nothing.
        const bool isSound = !row.hasOpenQuote && !m_format.overflows(row.cells);
        RowValues values;
        for (const MappedColumn& column : std::as_const(m_format.numericColumns)) {
            const WrittenNumber number = column.numberIn(row);
            if (number.isNumber() && !std::exchange(values.hasNumber, true))
                values.firstNumber = number;
            if (isSound)
                m_marks.add(row.cells, row.number, column, number);
        }
        for (const MappedColumn& column : std::as_const(m_format.dateColumns)) {
            const WrittenDate date = WrittenDate::scan(cellAt(row.cells, column.index));
            values.hasDate = values.hasDate || date.isDate();
            m_format.needsDateOrder = m_format.needsDateOrder || date.needsOrder();
            if (isSound)
                m_orders.add(row, column, date);
        }
        if (isSound) {
            m_marks.addOtherColumns(row);
            m_orders.addOtherColumns(row.cells);
        }
        m_rowsByWidth.at(row.cells.size()) += values.hasNumber || values.hasDate ? 1 : 0;
        return values;
    }

    void settle()
    {
        // Of equally common widths the narrowest is taken, since a stray separator only widens a row.
        const auto commonest = std::ranges::max_element(m_rowsByWidth);
        m_format.usualWidth = *commonest > 0 ? commonest - m_rowsByWidth.begin() : m_format.headerWidth;
        if (!m_format.isDecimalMarkGiven)
            m_format.decimalMark = m_marks.settle();
        if (m_format.dateOrder == DateOrder::Unsettled)
            m_format.dateOrder = m_orders.settle();
    }

private:
    RecordFormat& m_format;
    DecimalMarkEvidence m_marks;
    DateOrderEvidence m_orders;
    std::vector<qint64> m_rowsByWidth = std::vector<qint64>(FileLimits::columns + 1);
};

} // namespace

RowRoles surveyTable(const TableStart& start, RecordFormat& format)
{
    const std::unique_ptr<RowSource> reader = start.open();
    RowSorter sorter(format, start.headers);
    FileRow row;
    TitleFacts titles;
    const auto holdsValue = [&row](const MappedColumn& column) { return column.holdsValueIn(row); };
    while (reader->next(row) && row.number < start.headerRow
           && (start.hasHeader || std::none_of(format.columns.cbegin(), format.columns.cend(), holdsValue))) {
        sorter.addTitle(row);
        addTitleFacts(titles, row);
    }
    if (start.hasHeader)
        sorter.addHeader(row);
    if (titles.currency)
        format.bookCurrency = titles.currency;

    CellEvidence evidence(format, start.headers);
    for (qint64 count = 1; (count == 1 && !start.hasHeader) || reader->next(row); ++count) {
        if (count > FileLimits::rows)
            FileLimits::refuseRows();
        if (row.hasOpenQuote)
            format.rowsWithOpenQuote.push_back(row.number);
        const RowValues values = evidence.add(row);
        if (!values.hasDate)
            requireSameTitles(titles, row);
        sorter.add(row, values);
    }
    evidence.settle();

    RowRoles roles = sorter.finish();
    format.rowsLikeTotals = std::move(roles.likeTotals);
    format.rowsLikeBalances = std::move(roles.likeBalances);
    roles.titles = titles;
    format.hasDamagedText = reader->isDamaged();
    return roles;
}

} // namespace diwan
