// diwan-cli zakat: runs, from draft to decision
#include "app/cli/zakat_reports.h"
#include "services/zakat/account_records.h"
#include "services/zakat/run_service.h"

namespace diwan {

namespace {

Report runReport(const ZakatRun& run)
{
    Report report;
    if (run.isOutdated)
        report.say(Text::tr("Warning: %1").arg(outdatedRunWarning()));
    report.add("run", Text::tr("Run"), run.id.value)
        .add("job", {}, run.job.value)
        .add("outdated", {}, run.isOutdated)
        .add("date", Text::tr("Date"), run.date);
    return addPolicy(report, run.policy)
        .add("status", Text::tr("Status"), codeOf(run.status))
        .add("assessed", Text::tr("Assessed"), run.assessed)
        .add("liable", Text::tr("Liable"), run.liable)
        .add("due", Text::tr("Zakat due"), run.due)
        .add("with_exceptions", run.exceptions > 0 ? Text::tr("With exceptions") : QString(), run.exceptions);
}

Report startRun(Invocation& call)
{
    const ZakatRun run = call.await(call.services().runs.run(call["--date"], call["--policy"]));
    Report report = runReport(run);
    if (run.exceptions > 0)
        report.say(Text::tr("Some results have exceptions. See zakat review before you approve."));
    return report.add("resumed", run.wasResumed ? Text::tr("Resumed") : QString(), run.wasResumed);
}

Report showResults(Invocation& call)
{
    RunService& runs = call.services().runs;
    const ZakatRun run = call.await(runs.find(call.id<RunId>("RUN")));
    const ResultFilter filter{call["--search"], call.has("--liable") ? codeOf(Verdict::Liable) : call["--show"]};
    const auto load = [&](const PageRequest& page) { return call.await(runs.results(run.id, filter, page)).page; };
    const auto toJson = [](const ListedResult& result) {
        QJsonObject row = assessmentJson(result.assessment);
        row.insert("holder", result.holder);
        row.insert("holder_id", holderReference(result.identity));
        row.insert("accounts", result.accounts);
        return row;
    };
    return runReport(run).addTable("results",
                                   {{"holder", Text::tr("Holder")},
                                    {"holder_id", Text::tr("Id")},
                                    {"date", Text::tr("Valued on")},
                                    {"currency", Text::tr("Currency")},
                                    {"base", Text::tr("Wealth"), figures},
                                    {"nisab", Text::tr("Nisab"), figures},
                                    {"due", Text::tr("Due"), figures},
                                    {"verdict", Text::tr("Verdict")},
                                    {"exceptions", Text::tr("Exceptions")}},
                                   call.allRows(load, toJson));
}

/// An object of counts for programs, and a table of those that are not zero for people.
template <Coded Enum>
void addCounts(Report& report, const QString& key, const QString& title,
               const std::array<qint64, codes<Enum>.size()>& counts)
{
    QJsonObject object;
    QJsonArray rows;
    for (const Enum value : valuesOf<Enum>()) {
        const qint64 count = counts.at(size_t(value));
        object.insert(codeOf(value), count);
        if (count > 0)
            rows += QJsonObject{{"title", titleOf(value)}, {"count", count}, {"code", codeOf(value)}};
    }
    report.add(key, {}, object)
        .addTable({}, {{"title", title}, {"count", Text::tr("Count"), figures}, {"code", Text::tr("Code")}}, rows);
}

void addChanges(Report& report, const RunChanges& changes)
{
    report.add("since_run", Text::tr("Compared with run"), changes.before.id.value)
        .add("due_change", Text::tr("Change in what is due"), changes.due)
        .add("newly_liable", Text::tr("Owe now, and did not"), changes.newlyLiable)
        .add("no_longer_liable", Text::tr("Owed then, and not now"), changes.noLongerLiable)
        .add("owe_more", Text::tr("Owe more"), changes.oweMore)
        .add("owe_less", Text::tr("Owe less"), changes.oweLess)
        .add("policy_changes", {}, QJsonArray::fromStringList(changes.policy));
    for (const QString& line : changes.policy)
        report.say(Text::tr("The policy has changed. %1.").arg(line));
}

Report showReview(Invocation& call)
{
    const RunReview review = call.await(call.services().runs.review(call.id<RunId>("RUN")));
    Report report = runReport(review.run);
    for (const QString& warning : review.warnings.mid(review.run.isOutdated ? 1 : 0))
        report.say(Text::tr("Warning: %1").arg(warning));
    report.add("wealth", Text::tr("Liable wealth"), review.wealth)
        .add("warnings", {}, QJsonArray::fromStringList(review.warnings));
    if (review.changes)
        addChanges(report, *review.changes);
    addCounts<Verdict>(report, "verdicts", Text::tr("Verdict"), review.verdicts);
    addCounts<Concern>(report, "exceptions", Text::tr("Exception"), review.concerns);
    QJsonArray bands;
    for (size_t band = 0; band < wealthBands.size(); ++band)
        bands +=
            QJsonObject{{"band", titleOfBand(band)}, {"from", wealthBands.at(band)}, {"count", review.bands.at(band)}};
    return report.addTable("distribution",
                           {{"band", Text::tr("Times the nisab")}, {"count", Text::tr("Count"), figures}}, bands);
}

Report approveDraft(Invocation& call)
{
    const IfOutdated ifOutdated = call.has("--outdated") ? IfOutdated::Approve : IfOutdated::Refuse;
    return runReport(call.await(call.services().runs.approve(call.id<RunId>("RUN"), ifOutdated)));
}

Report discardDraft(Invocation& call)
{
    return runReport(call.await(call.services().runs.discard(call.id<RunId>("RUN"))));
}

Report listZakatRuns(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) { return call.await(call.services().runs.runs(page)); };
    const auto toJson = [](const ZakatRun& run) {
        QJsonObject row = runReport(run).json();
        row.remove("outdated"); // It is worked out only for a run that is read by itself.
        return row;
    };
    return Report().addTable("runs",
                             {{"run", Text::tr("Run"), figures},
                              {"date", Text::tr("Date")},
                              {"policy", Text::tr("Policy")},
                              {"status", Text::tr("Status")},
                              {"assessed", Text::tr("Assessed"), figures},
                              {"liable", Text::tr("Liable"), figures},
                              {"due", Text::tr("Due")}},
                             call.allRows(load, toJson, {.descending = true}));
}

} // namespace

QList<Command> zakatRunCommands()
{
    const Parameter run{"RUN", {}, Text::tr("The latest by default")};
    return {{{{"zakat", "run"},
              Text::tr("Assess every account as a draft run, or resume that date's"),
              {dateOption(), policyOption()}},
             startRun},
            {{{"zakat", "review"}, Text::tr("Show a run's totals, exceptions, and changes since the last"), {run}},
             showReview},
            {{{"zakat", "results"},
              Text::tr("List a run's results"),
              {run,
               {"--liable", {}, Text::tr("Only holders who owe zakat"), flag},
               choiceOf(resultFilterCodes(),
                        {"--show", "CODE", Text::tr("Only one verdict or exception, all exceptions, or the new")}),
               {"--search", "TEXT", Text::tr("Part of a holder's name or id")},
               limitOption()}},
             showResults},
            {{{"zakat", "approve"},
              Text::tr("Make a draft final, so that its holders owe what it says"),
              {run, {"--outdated", {}, Text::tr("Even if accounts or prices have changed since it began"), flag}}},
             approveDraft},
            {{{"zakat", "discard"}, Text::tr("Set a draft aside for good"), {run}}, discardDraft},
            {{{"zakat", "runs"}, Text::tr("List the runs, the newest first"), {limitOption()}}, listZakatRuns}};
}

} // namespace diwan
