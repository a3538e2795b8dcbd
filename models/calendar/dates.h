// Gregorian dates as commands, JSON and the book write them: YYYY-MM-DD.
#pragma once

#include "models/errors/violations.h"

#include <QDate>

namespace diwan {

/// Refuses other forms, and a day that does not exist, naming the month's length.
QDate parseIsoDate(const QString& text);
QDate existingDate(int year, int month, int day);

/// For a date on which something is booked.
QDate requireNotFuture(QDate date, QDate today);

inline QString isoText(QDate date)
{
    return date.toString(Qt::ISODate);
}

} // namespace diwan
