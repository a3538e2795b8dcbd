#include "app/cli/commands.h"
#include "app/cli/shared_reports.h"
#include "models/errors/text.h"
#include "services/policies/duration_text.h"
#include "services/schedules/schedule_service.h"

namespace diwan {

namespace {

Report schedulesReport(const QList<ScheduleStatus>& schedules)
{
    QJsonArray rows;
    for (const ScheduleStatus& schedule : schedules) {
        rows += QJsonObject{{"name", schedule.name},
                            {"title", schedule.title},
                            {"every", durationText(schedule.every)},
                            {"last_run", timeOrNull(schedule.lastRun)},
                            {"next_run", timeOrNull(schedule.nextRun)},
                            {"runs", schedule.runs},
                            {"running", schedule.isRunning},
                            {"problem", schedule.problem}};
    }
    return Report().addTable("schedules",
                             {{"name", Text::tr("Schedule")},
                              {"every", Text::tr("Every")},
                              {"last_run", Text::tr("Last run")},
                              {"next_run", Text::tr("Next run")},
                              {"problem", Text::tr("Problem")}},
                             rows);
}

Report runDueSchedules(Invocation& call)
{
    const QList<ScheduleStatus> ran = call.await(call.services().schedules.run(call["NAME"]));
    Report report = schedulesReport(ran);
    if (ran.isEmpty())
        report.say(Text::tr("No schedule is due."));
    for (const ScheduleStatus& schedule : ran) {
        if (!schedule.problem.isEmpty())
            report.fail(Error::failed("schedule-failed", Text::tr("%1: %2").arg(schedule.name, schedule.problem)));
    }
    return report;
}

} // namespace

QList<Command> scheduleCommands()
{
    return {{{{"schedules"}, Text::tr("See and run the work that repeats by itself")}},
            {{{"schedules", "list"}, Text::tr("List the schedules, with their last and next run")},
             [](Invocation& call) { return schedulesReport(call.await(call.services().schedules.list())); }},
            {{{"schedules", "run"},
              Text::tr("Run the schedules that are due, as an open console does"),
              {{"NAME", {}, Text::tr("Only this one, due or not")}}},
             runDueSchedules}};
}

} // namespace diwan
