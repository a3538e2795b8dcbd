#include "services/files/date_order_evidence.h"

#include "models/errors/text.h"
#include "services/files/cell_text.h"

namespace diwan {

namespace {

bool headsDates(const QString& header)
{
    static const QStringList words = foldedWords(u"date tanggal tgl tarikh fecha datum تاريخ التاريخ");
    return std::ranges::any_of(foldedWords(header), [](const QString& word) { return words.contains(word); });
}

} // namespace

DateOrderEvidence::DateOrderEvidence(const RecordFormat& format, const QStringList& headers)
    : m_thisYear(format.thisYear)
{
    for (qsizetype index = 0; index < headers.size(); ++index) {
        const auto isHere = [index](const MappedColumn& column) { return column.index == index; };
        if (headsDates(headers[index]) && std::ranges::none_of(format.dateColumns, isHere))
            m_otherColumns << index;
    }
}

void DateOrderEvidence::add(const FileRow& whole, const MappedColumn& column, const WrittenDate& date)
{
    const qint64 row = whole.number;
    const QStringView cell = cellAt(whole.cells, column.index);
    if (whole.isTyped(column.index) && date.shape == WrittenDate::Shape::Fixed) {
        m_typedDays.set(std::clamp(date.parts[2], 0, 31));
        if (date.parts[1] != date.parts[2])
            m_swappable.add(column.header, cell, row);
    }
    if (!date.needsOrder())
        return;
    const bool dayFirst = date.fits(DateOrder::Dmy, m_thisYear);
    const bool monthFirst = date.fits(DateOrder::Mdy, m_thisYear);
    if (dayFirst != monthFirst) {
        (dayFirst ? m_dayFirst : m_monthFirst).add(column.header, cell, row);
        m_textMonths.set(date.parts[dayFirst ? 1 : 0]);
    } else if (dayFirst && date.parts[0] != date.parts[1]) {
        m_open.add(column.header, cell, row);
    }

    if (date.shape == WrittenDate::Shape::AllShort) {
        if (date.parts[0] != date.parts[2])
            m_short.add(column.header, cell, row);
        addShortDate(date, cell, dayFirst || monthFirst);
    } else if (dayFirst || monthFirst) {
        ++m_notYearFirst;
    }
}

void DateOrderEvidence::addShortDate(const WrittenDate& date, QStringView cell, bool fitsYearLast)
{
    // A year of two digits that comes first is padded, and is not one of those that would fall a century back.
    const bool isPadded = cell.size() > 1 && cell[1].isDigit();
    const bool isPast = date.era == Era::Hijri || 2000 + date.parts[0] <= m_thisYear;
    if (isPadded && isPast && date.fits(DateOrder::Ymd, m_thisYear))
        ++m_yearFirst;
    else if (fitsYearLast)
        ++m_notYearFirst;
    m_hasHyphens = m_hasHyphens || cell.left(3).contains(u'-');
    m_firstParts.set(date.parts[0]);
    m_lastParts.set(date.parts[2]);
}

void DateOrderEvidence::addOtherColumns(const QStringList& cells)
{
    if (m_dayFirst.count + m_monthFirst.count > 0)
        return;
    for (const qsizetype index : std::as_const(m_otherColumns)) {
        const WrittenDate date = WrittenDate::scan(cellAt(cells, index));
        const bool dayFirst = date.fits(DateOrder::Dmy, m_thisYear);
        if (date.shape == WrittenDate::Shape::YearLast && dayFirst != date.fits(DateOrder::Mdy, m_thisYear))
            ++(dayFirst ? m_otherDayFirst : m_otherMonthFirst);
    }
}

// Nearly any 15/03/25 could be 2015-03-25. That is taken seriously where it looks like a shortened ISO date, or where
// the last part varies more than the first, as days do and years do not.
bool DateOrderEvidence::mayBeYearFirst() const
{
    return m_short.count > 0 && outweighs(m_yearFirst, m_notYearFirst, true)
           && (m_hasHyphens || m_lastParts.count() > m_firstParts.count());
}

DateOrder DateOrderEvidence::settle() const
{
    if (mayBeYearFirst()) {
        throw Error::refused(
            "ambiguous-date-order",
            Text::tr("The order of the file's dates cannot be told. Give --date-order dmy, mdy or ymd."),
            m_short.quoted(Text::tr("The year could be the first or the last part of this date.")));
    }
    const bool hasProof = m_dayFirst.count + m_monthFirst.count > 0;
    const bool couldMisread = m_open.count > 0;
    if (!hasProof && !couldMisread)
        return DateOrder::Unsettled;
    // A spreadsheet that opens dates in the other order turns round those that it can, and leaves the rest as text.
    // The days of the first are then the months of the others, or the one after.
    const bool daysAreMonths = (m_typedDays & ~(m_textMonths | (m_textMonths << 1))).none();
    if (!couldMisread && m_swappable.count > 0 && daysAreMonths) {
        throw Error::refused(
            "swapped-dates",
            Text::tr("A spreadsheet seems to have swapped day and month in some dates. Import the file "
                     "that it opened. If these dates are right, give --date-order for the others."),
            m_swappable.quoted(Text::tr("This one is held as a date."))
                + (m_dayFirst.count > 0 ? m_dayFirst : m_monthFirst).quoted(Text::tr("This one was left as text.")));
    }
    const qint64 dayFirst = hasProof ? m_dayFirst.count : m_otherDayFirst;
    const qint64 monthFirst = hasProof ? m_monthFirst.count : m_otherMonthFirst;
    if (outweighs(dayFirst, monthFirst, couldMisread))
        return DateOrder::Dmy;
    if (outweighs(monthFirst, dayFirst, couldMisread))
        return DateOrder::Mdy;
    throw Error::refused("ambiguous-date-order",
                         Text::tr("Day and month cannot be told apart in this file. Give --date-order dmy or mdy."),
                         m_open.quoted(Text::tr("Either the day or the month could come first in this date."))
                             + m_dayFirst.quoted(Text::tr("The day comes first in this date."))
                             + m_monthFirst.quoted(Text::tr("The month comes first in this date.")));
}

} // namespace diwan
