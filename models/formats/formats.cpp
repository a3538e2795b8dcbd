#include "models/formats/formats.h"

#include "models/errors/text.h"

namespace diwan {

QString formatCount(qint64 count, const QLocale& locale)
{
    return locale.toString(count);
}

QString formatDecimal(Decimal number, int leastDecimals, const QLocale& locale)
{
    const bool isNegative = number.units() < 0;
    const QStringList parts = number.toString(leastDecimals).mid(isNegative ? 1 : 0).split(u'.');
    QString text = locale.toString(parts.first().toULongLong());
    if (parts.size() > 1) {
        text += locale.decimalPoint();
        for (const QChar digit : parts.last())
            text += locale.toString(digit.digitValue());
    }
    return isNegative ? locale.negativeSign() + text : text;
}

QString formatAmount(const Money& amount, const QLocale& locale)
{
    const int decimals = amount.currency().decimals();
    return formatDecimal(Decimal(amount.minorUnits(), decimals), decimals, locale);
}

QString formatMoney(const Money& amount, const QLocale& locale)
{
    return formatAmount(amount, locale) + u' ' + amount.currency().code();
}

QString formatTotals(const Totals& totals, const QLocale& locale)
{
    return totals.isEmpty() ? formatCount(0, locale) : formatTotalsInLines(totals, locale).replace(u'\n', " · ");
}

QString formatTotalsInLines(const Totals& totals, const QLocale& locale)
{
    QStringList lines;
    for (const Money& amount : totals.amounts())
        lines << formatMoney(amount, locale);
    return lines.join(u'\n');
}

QString formatCompact(qint64 count, const QLocale& locale)
{
    const auto inUnitsOf = [&](qint64 unit) {
        return formatDecimal(Decimal((Fraction(count) / Fraction(unit / 10)).rounded(Rounding::HalfUp), 1), 0, locale);
    };
    const auto reaches = [count](qint64 size) { return count >= size || count <= -size; };
    if (reaches(1'000'000'000))
        return Text::tr("%1B", "billions").arg(inUnitsOf(1'000'000'000));
    if (reaches(1'000'000))
        return Text::tr("%1M", "millions").arg(inUnitsOf(1'000'000));
    if (reaches(1'000))
        return Text::tr("%1k", "thousands").arg(inUnitsOf(1'000));
    return formatCount(count, locale);
}

QString formatCompactMoney(const Money& amount, const QLocale& locale)
{
    const Decimal exact(amount.minorUnits(), amount.currency().decimals());
    const qint64 whole = Fraction(exact).rounded(Rounding::Down);
    return whole > -1'000 && whole < 1'000 ? formatDecimal(exact, 0, locale) : formatCompact(whole, locale);
}

QString formatDate(QDate date, const QLocale& locale)
{
    return locale.toString(date, Text::tr("d MMM yyyy", "a date format"));
}

QString formatBothDates(QDate date, const HijriCalendar& calendar)
{
    return Text::tr("%1 (%2)").arg(formatDate(date), calendar.dateOf(date).toLongString());
}

QString formatMonth(QDate date, const QLocale& locale)
{
    return locale.toString(date, Text::tr("MMM yyyy", "a date format"));
}

QString formatDay(QDate date, const QLocale& locale)
{
    return locale.toString(date, Text::tr("d MMM", "a date format"));
}

QString formatTime(const QDateTime& time, const QLocale& locale)
{
    return locale.toString(time.toLocalTime().time(), u"HH:mm:ss");
}

QString formatDateTime(const QDateTime& time, const QLocale& locale)
{
    return time.isValid() ? formatDate(time.toLocalTime().date(), locale) + u' ' + formatTime(time, locale) : QString();
}

QString formatForFileName(const QDateTime& time)
{
    return time.toLocalTime().toString(u"yyyyMMdd-HHmmss");
}

QString formatDuration(std::chrono::nanoseconds duration, const QLocale& locale)
{
    const qint64 ms = std::max<qint64>(0, std::chrono::duration_cast<std::chrono::milliseconds>(duration).count());
    const qint64 seconds = ms / 1000;
    const auto number = [&locale](qint64 value) { return formatCount(value, locale); };
    if (ms < 1000)
        return Text::tr("%1 ms").arg(number(ms));
    if (seconds < 60)
        return Text::tr("%1 s").arg(seconds < 10 ? formatDecimal(Decimal(ms / 100, 1), 0, locale) : number(seconds));
    if (seconds < 3600 && seconds % 60 == 0)
        return Text::tr("%1 min").arg(number(seconds / 60));
    if (seconds >= 3600 && seconds / 60 % 60 == 0)
        return Text::tr("%1 h").arg(number(seconds / 3600));
    if (seconds < 3600)
        return Text::tr("%1 min %2 s").arg(number(seconds / 60), number(seconds % 60));
    return Text::tr("%1 h %2 min").arg(number(seconds / 3600), number(seconds / 60 % 60));
}

} // namespace diwan
