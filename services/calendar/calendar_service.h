// The book's Hijri calendar, and the sightings of the moon that correct it. Thread-safe.
#pragma once

#include "services/operations/operation_chain.h"

namespace diwan {

struct CalendarChanged {};

struct HijriMonth {
    HijriDate first;
    QDate firstDay;
    QDate usualFirstDay; ///< By Umm al-Qura.
    int length = 0;

    [[nodiscard]] QString code() const { return first.toString().chopped(3); } ///< "1447-09"
    /// A sighting moves one start alone, so a month beside it may need a correction of its own.
    [[nodiscard]] bool hasOddLength() const { return length < 29 || length > 30; }
};

QList<HijriMonth> monthsOf(int year, const HijriCalendar& calendar);

struct SightingRequest {
    struct Valid {
        HijriDate month;
        QDate firstDay;
    };

    QString month;
    QString firstDay; ///< Gregorian. Umm al-Qura's own day takes a correction back.

    Checked<Valid> check(Validator& validator) const;
};

class CalendarService {
public:
    CalendarService(OperationChain& chain, Book& book);

    [[nodiscard]] HijriCalendar current() const; ///< It does not wait.
    /// Gives a warning for each month beside the new start that is now neither 29 nor 30 days long.
    Task<QStringList> recordSighting(SightingRequest request);

private:
    OperationChain& m_chain;
    Book& m_book;
};

} // namespace diwan
