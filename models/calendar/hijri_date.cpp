#include "models/calendar/hijri_date.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

#include <unicode/calendar.h>
#include <unicode/timezone.h>

#include <array>
#include <memory>

namespace diwan {

namespace {

void requireIcuSuccess(UErrorCode status)
{
    if (U_FAILURE(status))
        throw Error::failed("calendar",
                            Text::tr("The Hijri calendar failed: %1").arg(QLatin1String(u_errorName(status))));
}

// QCalendar::IslamicCivil is a tabular calendar, and differs from Umm al-Qura in four months out of ten.
icu::Calendar& clearedUmmAlQura()
{
    thread_local const std::unique_ptr<icu::Calendar> calendar = [] {
        UErrorCode status = U_ZERO_ERROR;
        std::unique_ptr<icu::Calendar> made(
            icu::Calendar::createInstance(*icu::TimeZone::getGMT(), "en@calendar=islamic-umalqura", status));
        requireIcuSuccess(status);
        return made;
    }();
    calendar->clear();
    return *calendar;
}

} // namespace

HijriDate HijriDate::from(QDate date)
{
    icu::Calendar& calendar = clearedUmmAlQura();
    calendar.set(UCAL_JULIAN_DAY, static_cast<int32_t>(date.toJulianDay()));
    UErrorCode status = U_ZERO_ERROR;
    const HijriDate hijri{calendar.get(UCAL_YEAR, status), calendar.get(UCAL_MONTH, status) + 1,
                          calendar.get(UCAL_DATE, status)};
    requireIcuSuccess(status);
    return hijri;
}

QDate HijriDate::toGregorian() const
{
    if (year < 1 || year > 9999 || month < 1 || month > 12)
        refuseValue(Text::tr("The Hijri calendar has no such month."));
    icu::Calendar& calendar = clearedUmmAlQura();
    calendar.set(year, month - 1, 1);
    UErrorCode status = U_ZERO_ERROR;
    const QDate first = QDate::fromJulianDay(calendar.get(UCAL_JULIAN_DAY, status));
    const int length = calendar.getActualMaximum(UCAL_DATE, status);
    requireIcuSuccess(status);
    if (day < 1 || day > length)
        refuseValue(Text::tr("That Hijri month has %1 days.").arg(length));
    return first.addDays(day - 1);
}

QString HijriDate::toString() const
{
    return QString::asprintf("%04d-%02d-%02d", year, month, day);
}

QString HijriDate::toLongString() const
{
    const std::array months{Text::tr("Muharram"),      Text::tr("Safar"),         Text::tr("Rabi al-Awwal"),
                            Text::tr("Rabi al-Thani"), Text::tr("Jumada al-Ula"), Text::tr("Jumada al-Akhirah"),
                            Text::tr("Rajab"),         Text::tr("Sha'ban"),       Text::tr("Ramadan"),
                            Text::tr("Shawwal"),       Text::tr("Dhu al-Qa'dah"), Text::tr("Dhu al-Hijjah")};
    return Text::tr("%1 %2 %3 AH").arg(day).arg(months.at(month - 1)).arg(year);
}

} // namespace diwan
