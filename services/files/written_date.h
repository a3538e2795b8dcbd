// A cell read as a date, as far as that can be done without knowing the file's date order.
#pragma once

#include "models/calendar/hijri_calendar.h"
#include "services/files/date_words.h"

#include <QDate>

#include <array>

namespace diwan {

enum class DateOrder { Unsettled, Dmy, Mdy, Ymd };

QString nameOf(DateOrder order); ///< As --date-order takes it.

struct WrittenDate {
    enum class Shape {
        NotADate,
        Fixed, ///< The parts are year, month and day.
        Month, ///< Likewise, but no day was written.
        YearLast, ///< 05/03/2025
        AllShort, ///< 05/03/25
        ShortAroundMonth, ///< 05-Mar-25
    };

    Shape shape = Shape::NotADate;
    std::array<int, 3> parts{};
    Era era = Era::Unstated;
    bool hasShortYear = false;

    static WrittenDate scan(QStringView text);

    [[nodiscard]] bool isDate() const { return shape != Shape::NotADate; }
    [[nodiscard]] bool needsOrder() const { return shape == Shape::YearLast || shape == Shape::AllShort; }

    /// Whether such a day can exist. Quick, and for that lets any Hijri month have 30 days.
    [[nodiscard]] bool fits(DateOrder order, int thisYear) const;

    /// Refuses a day that does not exist, and one that has no single reading in this order.
    [[nodiscard]] QDate read(DateOrder order, int thisYear, const HijriCalendar& calendar) const;
};

} // namespace diwan
