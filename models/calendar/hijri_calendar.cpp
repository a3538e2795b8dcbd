#include "models/calendar/hijri_calendar.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

#include <unicode/calendar.h>

#include <array>
#include <atomic>
#include <memory>

namespace diwan {

namespace {

constexpr int monthsInYear = 12;

int numberOfMonth(int year, int month)
{
    if (year < 1 || year > 9999 || month < 1 || month > monthsInYear)
        refuseValue(Text::tr("The Hijri calendar has no such month."));
    return ((year - 1) * monthsInYear) + month - 1;
}

void requireIcuSuccess(UErrorCode status)
{
    if (U_FAILURE(status))
        throw Error::failed("calendar",
                            Text::tr("The Hijri calendar failed: %1").arg(QLatin1String(u_errorName(status))));
}

// QCalendar::IslamicCivil is a tabular calendar, and differs from Umm al-Qura in four months out of ten.
qint32 askIcuForStart(int monthNumber)
{
    thread_local const std::unique_ptr<icu::Calendar> calendar = [] {
        UErrorCode status = U_ZERO_ERROR;
        std::unique_ptr<icu::Calendar> made(
            icu::Calendar::createInstance(*icu::TimeZone::getGMT(), "en@calendar=islamic-umalqura", status));
        requireIcuSuccess(status);
        return made;
    }();
    calendar->clear();
    calendar->set((monthNumber / monthsInYear) + 1, monthNumber % monthsInYear, 1);
    UErrorCode status = U_ZERO_ERROR;
    const qint32 start = calendar->get(UCAL_JULIAN_DAY, status);
    requireIcuSuccess(status);
    return start;
}

// A run asks for the same few months millions of times.
qint64 ummAlQuraStart(int monthNumber)
{
    constexpr size_t monthsKept = size_t{HijriCalendar::lastYear} * monthsInYear;
    static std::array<std::atomic<qint32>, monthsKept> known{};
    if (size_t(monthNumber) >= known.size())
        return askIcuForStart(monthNumber);
    std::atomic<qint32>& start = known.at(size_t(monthNumber));
    if (start.load(std::memory_order_relaxed) == 0)
        start.store(askIcuForStart(monthNumber), std::memory_order_relaxed);
    return start.load(std::memory_order_relaxed);
}

} // namespace

QString HijriDate::toString() const
{
    return QString::asprintf("%04d-%02d-%02d", year, month, day);
}

QString HijriDate::toLongString() const
{
    return Text::tr("%1 %2 %3 AH").arg(day).arg(monthName()).arg(year);
}

QString HijriDate::monthName() const
{
    const std::array months{Text::tr("Muharram"),      Text::tr("Safar"),         Text::tr("Rabi al-Awwal"),
                            Text::tr("Rabi al-Thani"), Text::tr("Jumada al-Ula"), Text::tr("Jumada al-Akhirah"),
                            Text::tr("Rajab"),         Text::tr("Sha'ban"),       Text::tr("Ramadan"),
                            Text::tr("Shawwal"),       Text::tr("Dhu al-Qa'dah"), Text::tr("Dhu al-Hijjah")};
    return months.at(size_t(month - 1));
}

void HijriCalendar::setFirstDay(int year, int month, QDate day)
{
    const int number = numberOfMonth(year, month);
    const QDate usual = QDate::fromJulianDay(ummAlQuraStart(number));
    if (std::abs(usual.daysTo(day)) > furthestSightingDays) {
        refuseValue(Text::tr("Umm al-Qura begins that month on %1, and a sighting moves it by %2 days at most.")
                        .arg(usual.toString(Qt::ISODate))
                        .arg(furthestSightingDays));
    }
    if (day == usual)
        m_sightedStarts.remove(number);
    else
        m_sightedStarts.insert(number, day.toJulianDay());
}

qint64 HijriCalendar::startOf(int monthNumber) const
{
    return m_sightedStarts.value(monthNumber, ummAlQuraStart(monthNumber));
}

HijriDate HijriCalendar::dateOf(QDate day) const
{
    constexpr qint64 meanMonthInMillionths = 29'530'588;
    const qint64 julian = day.toJulianDay();
    if (!day.isValid() || julian < startOf(0))
        refuseValue(Text::tr("This day is before the Hijri calendar begins."));
    auto number = static_cast<int>((julian - startOf(0)) * 1'000'000 / meanMonthInMillionths);
    while (startOf(number) > julian)
        --number;
    while (startOf(number + 1) <= julian)
        ++number;
    return {(number / monthsInYear) + 1, (number % monthsInYear) + 1, static_cast<int>(julian - startOf(number)) + 1};
}

QDate HijriCalendar::dayOf(HijriDate date) const
{
    if (const int length = lengthOf(date.year, date.month); date.day < 1 || date.day > length)
        refuseValue(Text::tr("That Hijri month has %1 days.").arg(length));
    return dayOrLastOfMonth(date);
}

QDate HijriCalendar::dayOrLastOfMonth(HijriDate date) const
{
    const int number = numberOfMonth(date.year, date.month);
    return QDate::fromJulianDay(std::min(startOf(number) + date.day, startOf(number + 1)) - 1);
}

int HijriCalendar::lengthOf(int year, int month) const
{
    const int number = numberOfMonth(year, month);
    return static_cast<int>(startOf(number + 1) - startOf(number));
}

} // namespace diwan
