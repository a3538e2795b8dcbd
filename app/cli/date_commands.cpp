// diwan-cli date
#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/calendar/dates.h"
#include "models/errors/violations.h"
#include "services/calendar/calendar_service.h"

namespace diwan {

namespace {

HijriCalendar calendarFor(Invocation& call)
{
    return call.hasBook() ? call.services().calendar.current() : HijriCalendar();
}

Report inBothCalendars(Invocation& call, const QString& text, const std::function<QDate(const HijriCalendar&)>& read)
{
    const HijriCalendar calendar = calendarFor(call);
    Violations violations;
    const auto date = violations.read("date", text, [&](const QString&) { return calendar.dateOf(read(calendar)); });
    violations.throwIfAny();
    return Report()
        .add("gregorian", Text::tr("Gregorian"), calendar.dayOf(*date))
        .add("hijri", Text::tr("Hijri"), date->toString())
        .add("in_words", Text::tr("In words"), date->toLongString());
}

Report convertToHijri(Invocation& call)
{
    return inBothCalendars(call, call["DATE"], [&call](const HijriCalendar& calendar) {
        return call.has("DATE") ? parseTypedDate(call["DATE"], calendar) : call.clock().today();
    });
}

Report convertToGregorian(Invocation& call)
{
    return inBothCalendars(call, call["HIJRI"], [text = call["HIJRI"]](const HijriCalendar& calendar) {
        const std::optional<HijriDate> date = writtenHijriDate(text);
        if (!date)
            refuseValue(Text::tr(
                "This is not a Hijri date. Write it as 1446-09-01, with AH after a year outside 1300 to 1600."));
        return calendar.dayOf(*date);
    });
}

Report listHijriMonths(Invocation& call)
{
    const HijriCalendar calendar = calendarFor(call);
    const int year = call.number("YEAR", HijriCalendar::firstYear, HijriCalendar::lastYear,
                                 calendar.dateOf(call.clock().today()).year);
    QJsonArray rows;
    for (const HijriMonth& month : monthsOf(year, calendar)) {
        rows += QJsonObject{{"month", month.code()},
                            {"name", month.first.monthName()},
                            {"first_day", isoText(month.firstDay)},
                            {"days", month.length},
                            {"sighted", month.firstDay != month.usualFirstDay}};
    }
    return Report().addTable("months",
                             {{"month", Text::tr("Month")},
                              {"name", Text::tr("Name")},
                              {"first_day", Text::tr("Begins")},
                              {"days", Text::tr("Days"), figures},
                              {"sighted", Text::tr("Sighted")}},
                             rows);
}

Report correctMonth(Invocation& call)
{
    const QStringList warnings = call.await(call.services().calendar.recordSighting({call["MONTH"], call["DAY"]}));
    Report report;
    for (const QString& warning : warnings)
        report.say(Text::tr("Warning: %1").arg(warning));
    return report.add("month", Text::tr("Month"), call["MONTH"])
        .add("first_day", Text::tr("Begins"), call["DAY"])
        .add("warnings", {}, QJsonArray::fromStringList(warnings));
}

} // namespace

QList<Command> dateCommands()
{
    return {{{{"date"}, Text::tr("Convert dates by Umm al-Qura, with the book's sightings if there is a book")}},
            {{{"date", "hijri"}, Text::tr("Give a day's Hijri date"), {{"DATE", {}, Text::tr("Today by default")}}},
             convertToHijri},
            {{{"date", "gregorian"},
              Text::tr("Give a Hijri date's day"),
              {{"HIJRI", {}, Text::tr("Such as 1446-09-01"), required}}},
             convertToGregorian},
            {{{"date", "months"},
              Text::tr("List the months of a Hijri year"),
              {{"YEAR", {}, Text::tr("This one by default")}}},
             listHijriMonths},
            {{{"date", "sighting"},
              Text::tr("Move the start of one Hijri month to the day that the moon gave"),
              {{"MONTH", {}, Text::tr("Such as 1447-09"), required},
               {"DAY", {}, Text::tr("Its first day, as YYYY-MM-DD"), required}}},
             correctMonth}};
}

} // namespace diwan
