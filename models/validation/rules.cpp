#include "models/validation/rules.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/keys/labels.h"
#include "models/money/fraction.h"

#include <QRegularExpression>

namespace diwan {

QString requiredMessage()
{
    return Text::tr("This is required.");
}

QString requireOneLine(const QString& text)
{
    QString line = printable(text);
    if (line.isEmpty())
        refuseValue(requiredMessage());
    return line;
}

QString requireLength(const QString& text, qsizetype longest)
{
    if (text.size() > longest)
        refuseValue(Text::tr("This can be at most %n characters long.", nullptr, forPlural(longest)));
    return text;
}

QString requireMatch(const QString& text, const QRegularExpression& form, const char* message)
{
    if (!form.match(text).hasMatch())
        refuseValue(Text::tr(message));
    return text;
}

Decimal requirePositive(Decimal number)
{
    if (number.units() <= 0)
        refuseValue(Text::tr("This must be more than zero."));
    return number;
}

Decimal requireNotNegative(Decimal number)
{
    if (number.units() < 0)
        refuseValue(Text::tr("This cannot be negative."));
    return number;
}

Decimal requirePercentage(Decimal percent)
{
    if (Fraction(percent) > Fraction(100))
        refuseValue(Text::tr("This is a percentage, and can be at most 100."));
    return percent;
}

QDate requireEndOfPeriod(QDate from, QDate to)
{
    if (to < from)
        refuseValue(Text::tr("The period ends before it begins."));
    return to;
}

QDate requireYear(QDate date, int first, int last)
{
    if (date.year() < first || date.year() > last)
        refuseValue(Text::tr("The year must be from %1 to %2.").arg(first).arg(last));
    return date;
}

Decimal requireMeasure(Decimal number)
{
    constexpr int mostDecimals = 6;
    if (number.scale() > mostDecimals)
        refuseValue(Text::tr("This can have at most %n decimals.", nullptr, forPlural(mostDecimals)));
    return number;
}

QDate requireModern(QDate date)
{
    // A slip in the year would otherwise be booked centuries back, where nothing can be changed.
    if (date.year() < 1800)
        refuseValue(Text::tr("This is too long ago. Check the year."));
    return date;
}

QDate requireNotPast(QDate date, QDate today)
{
    if (date < today)
        refuseValue(Text::tr("This cannot be in the past. Today is %1.").arg(isoText(today)));
    return date;
}

} // namespace diwan
