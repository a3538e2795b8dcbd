// Values as the operator's locale writes them. Amounts go from digits to digits, never through a double.
#pragma once

#include "models/calendar/hijri_calendar.h"
#include "models/language/language.h"
#include "models/money/money.h"

#include <QDateTime>
#include <QLocale>

#include <chrono>

namespace diwan {

QString formatCount(qint64 count, const QLocale& locale = currentLocale()); ///< "12,500"
QString formatDecimal(Decimal number, int leastDecimals = 0, const QLocale& locale = currentLocale());
QString formatAmount(const Money& amount, const QLocale& locale = currentLocale()); ///< "1,250.00"
QString formatMoney(const Money& amount, const QLocale& locale = currentLocale()); ///< "1,250.00 USD"
QString formatTotals(const Totals& totals,
                     const QLocale& locale = currentLocale()); ///< "10.00 EUR · 5.00 USD"; "0" for none.
QString formatTotalsInLines(const Totals& totals,
                            const QLocale& locale = currentLocale()); ///< One to a line; no text for none.

/// Rounded, for an axis: "950", "12.5k", "3M".
QString formatCompact(qint64 count, const QLocale& locale = currentLocale());
QString formatCompactMoney(const Money& amount, const QLocale& locale = currentLocale()); ///< With no currency.

/// The month is a word, so that no reader can take it for the day. Times are local. What is invalid gives no text.
QString formatDate(QDate date, const QLocale& locale = currentLocale()); ///< "5 Mar 2026"
QString formatBothDates(QDate date, const HijriCalendar& calendar); ///< "1 Mar 2025 (1 Ramadan 1446 AH)"
QString formatMonth(QDate date, const QLocale& locale = currentLocale()); ///< "Mar 2026"
QString formatDay(QDate date, const QLocale& locale = currentLocale()); ///< "5 Mar"
QString formatTime(const QDateTime& time, const QLocale& locale = currentLocale()); ///< "14:05:09"
QString formatDateTime(const QDateTime& time, const QLocale& locale = currentLocale()); ///< "5 Mar 2026 14:05:09"
QString formatForFileName(const QDateTime& time); ///< "20260305-140509"

QString formatDuration(std::chrono::nanoseconds duration,
                       const QLocale& locale = currentLocale()); ///< "40 ms", "2 min 5 s"

} // namespace diwan
