#include "services/calendar/calendar_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/storage/sightings.h"

namespace diwan {

namespace {

constexpr Operation recordASighting = declared("date.sighting");

HijriDate parseHijriMonth(const QString& text)
{
    const std::optional<HijriDate> first = writtenHijriDate(text.trimmed() + "-01");
    if (!first || first->month < 1 || first->month > 12)
        refuseValue(Text::tr("This is not a Hijri month. Write its year and number, as in 1447-09."));
    return *first;
}

HijriMonth monthAround(QDate day, const HijriCalendar& calendar)
{
    const HijriDate date = calendar.dateOf(day);
    return monthsOf(date.year, calendar).at(date.month - 1);
}

} // namespace

QList<HijriMonth> monthsOf(int year, const HijriCalendar& calendar)
{
    QList<HijriMonth> months;
    for (HijriDate first{year, 1, 1}; first.month <= 12; ++first.month)
        months += HijriMonth{first, calendar.dayOf(first), HijriCalendar().dayOf(first),
                             calendar.lengthOf(year, first.month)};
    return months;
}

Checked<SightingRequest::Valid> SightingRequest::check(Validator& validator) const
{
    const auto first = validator.required("month", month, Constraint(parseHijriMonth));
    const auto day = validator.required("first_day", firstDay, Constraint(parseIsoDate));
    const auto requireNear = [](HijriDate start, QDate sighted) {
        HijriCalendar().setFirstDay(start.year, start.month, sighted);
        return Valid{start, sighted};
    };
    return validator.across(day.field, requireNear, first, day);
}

CalendarService::CalendarService(OperationChain& chain, Book& book)
    : m_chain(chain)
    , m_book(book)
{
}

HijriCalendar CalendarService::current() const
{
    return m_book.calendar();
}

Task<QStringList> CalendarService::recordSighting(SightingRequest request)
{
    const QJsonObject arguments{{"month", request.month}, {"first_day", request.firstDay}};
    auto record = [this, arguments, request = std::move(request)](Transaction& tx, const ValidationContext& context) {
        const auto [month, day] = validated(request, context);
        const qint64 id = tx.insert({"sighting", {"year", "month", "first_day"}}, {month.year, month.month, day});
        auditSuccess(tx, recordASighting.name, arguments);
        const HijriCalendar calendar = calendarOf(tx);
        tx.afterCommit([this, calendar, id] { m_book.adoptCalendar(calendar, id); });
        tx.publish(CalendarChanged());
        QStringList warnings;
        for (const HijriMonth& beside : {monthAround(day.addDays(-1), calendar), monthAround(day, calendar)}) {
            if (beside.hasOddLength()) {
                warnings += Text::tr("%1 %2 now has %3 days, so the month on its other side may need a sighting too.")
                                .arg(beside.first.monthName())
                                .arg(beside.first.year)
                                .arg(beside.length);
            }
        }
        return warnings;
    };
    return m_chain.write(recordASighting, arguments, std::move(record));
}

} // namespace diwan
