// Settles the order of day, month and year in a file from all of its dates.
#pragma once

#include "services/files/record_format.h"
#include "services/files/witnesses.h"

#include <bitset>

namespace diwan {

class DateOrderEvidence {
public:
    DateOrderEvidence(const RecordFormat& format, const QStringList& headers);

    void add(const FileRow& whole, const MappedColumn& column, const WrittenDate& date);

    /// From columns of dates that are not imported. They count only where the others leave it open.
    void addOtherColumns(const QStringList& cells);

    /// Unsettled if no date depends on it. Refuses, quoting a cell, if two readings remain.
    [[nodiscard]] DateOrder settle() const;

private:
    void addShortDate(const WrittenDate& date, QStringView cell, bool fitsYearLast);
    [[nodiscard]] bool mayBeYearFirst() const;

    int m_thisYear;
    QList<qsizetype> m_otherColumns;
    Witnesses m_dayFirst;
    Witnesses m_monthFirst;
    Witnesses m_open;
    qint64 m_otherDayFirst = 0;
    qint64 m_otherMonthFirst = 0;

    Witnesses m_swappable; ///< A workbook's typed dates whose day could be a month.
    std::bitset<32> m_typedDays;
    std::bitset<32> m_textMonths;

    Witnesses m_short; ///< Dates such as 25-03-05, where the year could be at either end.
    qint64 m_yearFirst = 0;
    qint64 m_notYearFirst = 0;
    bool m_hasHyphens = false;
    std::bitset<100> m_firstParts;
    std::bitset<100> m_lastParts;
};

} // namespace diwan
