// The constraints that requests and the rows of files share.
#pragma once

#include "models/calendar/dates.h"
#include "models/keys/codes.h"
#include "models/money/amounts.h"
#include "models/money/decimal.h"
#include "models/parties/person.h"
#include "models/validation/constraint.h"

class QRegularExpression;

namespace diwan {

QString requiredMessage();

QString requireOneLine(const QString& text);
QString requireLength(const QString& text, qsizetype longest);
QString requireMatch(const QString& text, const QRegularExpression& form, const char* message);
Decimal requirePositive(Decimal number);
Decimal requireNotNegative(Decimal number);
Decimal requireMeasure(Decimal number);
Decimal requirePercentage(Decimal percent);
QDate requireEndOfPeriod(QDate from, QDate to); ///< Gives `to`.
QDate requireYear(QDate date, int first, int last);
QDate requireModern(QDate date);
QDate requireNotPast(QDate date, QDate today);

namespace rule {

/// The printable form of the text, which must hold something.
inline constexpr Constraint oneLine(requireOneLine);

constexpr auto length(qsizetype longest)
{
    return Constraint([longest](const QString& text) { return requireLength(text, longest); });
}

/// `form` must outlive the constraint. Mark `message` with QT_TRANSLATE_NOOP("Text", …).
constexpr auto pattern(const QRegularExpression& form, const char* message)
{
    return Constraint([&form, message](const QString& text) { return requireMatch(text, form, message); });
}

/// A name, a number or a description.
inline constexpr auto label = oneLine | length(200);
inline constexpr Constraint email(parseEmail);
inline constexpr Constraint phone(parsePhone);
inline constexpr Constraint currency(Currency::parse);

template <Coded Enum>
inline constexpr Constraint oneOf(parseCode<Enum>);

inline constexpr Constraint number(Decimal::parse);
inline constexpr Constraint positive(requirePositive);
inline constexpr Constraint notNegative(requireNotNegative);
/// A weight, say. It has few enough decimals to be multiplied exactly.
inline constexpr auto measure = number | notNegative | Constraint(requireMeasure);
inline constexpr auto percentage = measure | Constraint(requirePercentage);

/// Reads a whole number, and includes both ends.
constexpr auto range(int least, int most)
{
    return Constraint([least, most](const QString& text) { return parseWholeNumber(text, least, most); });
}

/// In either calendar.
inline constexpr Constraint date([](const QString& text, const ValidationContext& context) {
    return parseTypedDate(text, context.calendar);
});
inline constexpr Constraint pastOrPresent([](QDate day, const ValidationContext& context) {
    return requireNotFuture(day, context.today);
});
inline constexpr Constraint futureOrPresent([](QDate day, const ValidationContext& context) {
    return requireNotPast(day, context.today);
});

constexpr auto years(int first, int last)
{
    return Constraint([first, last](QDate day) { return requireYear(day, first, last); });
}

/// A day on which something can be booked.
inline constexpr auto bookingDate = date | Constraint(requireModern) | pastOrPresent;

} // namespace rule

} // namespace diwan
