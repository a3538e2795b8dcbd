// Gregorian dates as commands, JSON and the book write them: YYYY-MM-DD.
#pragma once

#include "models/errors/violations.h"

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

/// As the two above, noting a refusal under "date".
std::optional<QDate> readDateOrToday(Violations& violations, const QString& text, QDate today);
std::optional<QDate> readBookingDate(Violations& violations, const QString& text, QDate today);

inline QString isoText(QDate date)
{
    return date.toString(Qt::ISODate);
}

} // namespace diwan
