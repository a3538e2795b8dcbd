#include "models/calendar/dates.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

#include <QRegularExpression>

namespace diwan {

QDate parseIsoDate(const QString& text)
{
    static const QRegularExpression form(R"(\A([0-9]{4})-([0-9]{2})-([0-9]{2})\z)");
    const QString trimmed = text.trimmed();
    const auto match = form.match(trimmed);
    if (!match.hasMatch())
        refuseValue(Text::tr("This is not a date. Write it as YYYY-MM-DD."));
    return existingDate(match.capturedView(1).toInt(), match.capturedView(2).toInt(), match.capturedView(3).toInt());
}

std::optional<HijriDate> writtenHijriDate(const QString& text)
{
    static const QRegularExpression form(R"(\A\s*([0-9]{4})-([0-9]{2})-([0-9]{2})\s*(AH)?\s*\z)",
                                         QRegularExpression::CaseInsensitiveOption);
    const auto match = form.match(text);
    const HijriDate date{match.capturedView(1).toInt(), match.capturedView(2).toInt(), match.capturedView(3).toInt()};
    const bool hasHijriYear = date.year >= HijriCalendar::firstYear && date.year <= HijriCalendar::lastYear;
    return hasHijriYear || match.hasCaptured(4) ? std::optional(date) : std::nullopt;
}

QDate parseTypedDate(const QString& text, const HijriCalendar& calendar)
{
    const std::optional<HijriDate> hijri = writtenHijriDate(text);
    return hijri ? calendar.dayOf(*hijri) : parseIsoDate(text);
}

QDate existingDate(int year, int month, int day)
{
    const QDate first(year, month, 1);
    if (!first.isValid() || year < 1 || year > 9999)
        refuseValue(Text::tr("The calendar has no such month."));
    if (day < 1 || day > first.daysInMonth())
        refuseValue(Text::tr("That month has %1 days.").arg(first.daysInMonth()));
    return {year, month, day};
}

QDate requireNotFuture(QDate date, QDate today)
{
    if (date > today)
        refuseValue(Text::tr("Nothing can be booked in the future. Today is %1.").arg(isoText(today)));
    return date;
}

} // namespace diwan
