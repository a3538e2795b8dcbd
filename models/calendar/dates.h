// Gregorian dates as commands, JSON and the book write them: YYYY-MM-DD.
#pragma once

#include <QDate>

namespace diwan {

/// Refuses other forms, and a day that does not exist, naming the month's length.
QDate parseIsoDate(const QString& text);
QDate existingDate(int year, int month, int day);

/// As parseIsoDate, with empty text meaning today.
QDate parseDateOrToday(const QString& text, QDate today);

/// A date on which something is booked, which cannot be in the future.
QDate parseBookingDate(const QString& text, QDate today);
QDate requireNotFuture(QDate date, QDate today);

inline QString isoText(QDate date)
{
    return date.toString(Qt::ISODate);
}

} // namespace diwan
