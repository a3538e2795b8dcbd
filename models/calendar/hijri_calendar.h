// The Umm al-Qura calendar, with the months whose start a sighting of the moon has moved. A value, cheap to copy.
#pragma once

#include <QDate>
#include <QMap>

#include <compare>

namespace diwan {

struct HijriDate {
    int year = 0;
    int month = 0; ///< 1 is Muharram.
    int day = 0;

    /// The month may be too short for it: see HijriCalendar::dayOrLastOfMonth().
    [[nodiscard]] HijriDate yearsLater(int years) const { return {year + years, month, day}; }

    [[nodiscard]] QString toString() const; ///< "1446-09-01"
    [[nodiscard]] QString toLongString() const; ///< "1 Ramadan 1446 AH"
    [[nodiscard]] QString monthName() const; ///< "Ramadan"

    friend auto operator<=>(const HijriDate&, const HijriDate&) = default;
};

class HijriCalendar {
public:
    /// The years that Umm al-Qura has tables for. A date in one of them is never taken for a Gregorian one.
    static constexpr int firstYear = 1300;
    static constexpr int lastYear = 1600;
    static constexpr int furthestSightingDays = 2;

    /// Moves the start of one month, and of no other. Refuses a day that is too far from Umm al-Qura's.
    void setFirstDay(int year, int month, QDate day);

    [[nodiscard]] HijriDate dateOf(QDate day) const;
    /// Refuses a day that does not exist, naming the month's length.
    [[nodiscard]] QDate dayOf(HijriDate date) const;
    /// A 30th becomes the 29th in a short month.
    [[nodiscard]] QDate dayOrLastOfMonth(HijriDate date) const;
    [[nodiscard]] int lengthOf(int year, int month) const;

    [[nodiscard]] bool operator==(const HijriCalendar&) const = default;

private:
    [[nodiscard]] qint64 startOf(int monthNumber) const;

    QMap<int, qint64> m_sightedStarts; ///< Julian days, by months since the first of year 1.
};

} // namespace diwan
