#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/jobs/job_service.h"

namespace diwan {

namespace {

Report jobReport(const JobRecord& job)
{
    Report report;
    if (!job.message.isEmpty())
        report.say(job.message);
    return report.add("job", Text::tr("Job"), job.id.value)
        .add("kind", {}, job.kind)
        .add("title", Text::tr("Title"), job.title)
        .add("status", Text::tr("Status"), codeOf(job.state))
        .add("stopping", job.isStopping ? Text::tr("Asked to stop") : QString(), job.isStopping)
        .add("undone", job.isUndone ? Text::tr("Undone") : QString(), job.isUndone)
        .add("attempts", Text::tr("Attempts"), job.attempts)
        .add("operator", Text::tr("Operator"), job.operatorName)
        .add("started", Text::tr("Started"), job.started.toString(Qt::ISODate))
        .add("updated", Text::tr("Updated"), job.updated.toString(Qt::ISODate))
        .add("read", {}, job.sum(&StepRecord::read))
        .add("written", {}, job.sum(&StepRecord::written))
        .add("skipped", {}, job.sum(&StepRecord::skipped))
        .add("message", {}, job.message);
}

QList<ReportColumn> jobCountColumns()
{
    return {{"read", Text::tr("Read"), figures},
            {"written", Text::tr("Written"), figures},
            {"skipped", Text::tr("Skipped"), figures}};
}

Report jobWithSteps(const JobRecord& job)
{
    QJsonArray steps;
    for (const StepRecord& step : job.steps) {
        steps += QJsonObject{{"step", step.title}, {"status", codeOf(step.state)}, {"total", step.total},
                             {"read", step.read},  {"written", step.written},      {"skipped", step.skipped}};
    }
    const QList<ReportColumn> columns{
        {"step", Text::tr("Step")}, {"status", Text::tr("Status")}, {"total", Text::tr("Total"), figures}};
    return jobReport(job).addTable("steps", columns + jobCountColumns(), steps);
}

Report showJobs(Invocation& call)
{
    const JobFilter filter = call.has("--unfinished") ? JobFilter::LeftUndone : JobFilter::All;
    const auto load = [&](const PageRequest& page) {
        return call.await(call.services().jobHistory.list(filter, page));
    };
    const QList<ReportColumn> columns{{"job", Text::tr("Job"), figures},
                                      {"started", Text::tr("Started")},
                                      {"title", Text::tr("Title")},
                                      {"status", Text::tr("Status")},
                                      {"undone", Text::tr("Undone")}};
    return Report().addTable(
        "jobs", columns + jobCountColumns(),
        call.allRows(load, [](const JobRecord& job) { return jobReport(job).json(); }, {.descending = true}));
}

Report showJob(Invocation& call)
{
    JobService& jobs = call.services().jobHistory;
    const JobRecord job = call.await(jobs.find(call.id<JobId>("ID")));
    const auto load = [&](const PageRequest& page) { return call.await(jobs.skippedRows(job.id, page)); };
    const auto toJson = [](const SkippedRow& each) { return QJsonObject{{"row", each.row}, {"reason", each.reason}}; };
    return jobWithSteps(job).addTable("skipped_rows",
                                      {{"row", Text::tr("Row"), figures}, {"reason", Text::tr("Skipped because")}},
                                      call.allRows(load, toJson));
}

std::function<Report(Invocation&)> actOnJob(Task<JobRecord> (JobService::*action)(JobId))
{
    return [action](Invocation& call) {
        return jobWithSteps(call.await((call.services().jobHistory.*action)(call.id<JobId>("ID"))));
    };
}

} // namespace

QList<Command> jobCommands()
{
    const Parameter id{"ID", {}, Text::tr("The job's number"), required};
    return {{{{"jobs"}, Text::tr("Follow, stop and resume imports and runs")}},
            {{{"jobs", "list"},
              Text::tr("List the jobs, the newest first"),
              {{"--unfinished", {}, Text::tr("Only those that are waiting to be resumed"), flag}, limitOption()}},
             showJobs},
            {{{"jobs", "show"}, Text::tr("Show a job's steps and skipped rows"), {id, limitOption()}}, showJob},
            {{{"jobs", "stop"}, Text::tr("Ask a running job to stop after the chunk in hand"), {id}},
             actOnJob(&JobService::stop)},
            {{{"jobs", "resume"}, Text::tr("Run the rest of an unfinished job"), {id}}, actOnJob(&JobService::resume)},
            {{{"jobs", "abandon"}, Text::tr("Close an unfinished job for good; what it wrote stays"), {id}},
             actOnJob(&JobService::abandon)}};
}

} // namespace diwan
