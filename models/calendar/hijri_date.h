// A day of the Umm al-Qura calendar.
#pragma once

#include <QDate>

namespace diwan {

struct HijriDate {
    int year = 0;
    int month = 0; ///< 1 is Muharram.
    int day = 0;

    static HijriDate from(QDate date);

    /// Refuses a day that does not exist, naming the month's length.
    [[nodiscard]] QDate toGregorian() const;
    [[nodiscard]] QString toString() const; ///< "1446-09-01"
    [[nodiscard]] QString toLongString() const; ///< "1 Ramadan 1446 AH"

    friend bool operator==(const HijriDate&, const HijriDate&) = default;
};

} // namespace diwan
