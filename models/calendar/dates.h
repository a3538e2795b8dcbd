// Dates as commands, JSON and the book write them: YYYY-MM-DD.
#pragma once

#include "models/calendar/hijri_calendar.h"
#include "models/errors/violations.h"

#include <optional>

namespace diwan {

/// Refuses other forms, and a day that does not exist, naming the month's length.
QDate parseIsoDate(const QString& text);
/// As an operator types it, in either calendar. It is Hijri if it ends in AH, or its year is from 1300 to 1600.
QDate parseTypedDate(const QString& text, const HijriCalendar& calendar);
/// None unless the text is written as a Hijri date. The day need not exist.
std::optional<HijriDate> writtenHijriDate(const QString& text);
QDate existingDate(int year, int month, int day);

/// For a date on which something is booked.
QDate requireNotFuture(QDate date, QDate today);

inline QString isoText(QDate date)
{
    return date.toString(Qt::ISODate);
}

} // namespace diwan
