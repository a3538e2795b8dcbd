#include "app/cli/commands.h"
#include "models/calendar/dates.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/run_service.h"

namespace diwan {

namespace {

Report& addPriceBasis(Report& report, const MetalPrice& price)
{
    return report.add("currency", {}, price.currency.code())
        .add("price", Text::tr("Gold price"), price.price.toString())
        .add("per", Text::tr("Per"), codeOf(price.unit))
        .add("price_date", Text::tr("Price of"), price.date);
}

Report showNisab(Invocation& call)
{
    const Nisab nisab = call.await(call.services().assessments.nisab(call["CURRENCY"], call["--date"]));
    return addPriceBasis(Report().add("nisab", Text::tr("Nisab"), nisab.amount), nisab.basis.price);
}

Report assessOneAccount(Invocation& call)
{
    const AccountAssessed assessed = call.await(call.services().assessments.assess(call["ACCOUNT"], call["--date"]));
    return addPriceBasis(Report()
                             .add("account", Text::tr("Account"), assessed.account)
                             .add("holder", Text::tr("Holder"), assessed.holder)
                             .add("accounts", Text::tr("Accounts pooled"), assessed.accountsPooled)
                             .add("date", Text::tr("Date"), assessed.date)
                             .add("base", Text::tr("Wealth"), assessed.assessment.base)
                             .add("nisab", Text::tr("Nisab"), assessed.assessment.nisab)
                             .add("due", Text::tr("Zakat due"), assessed.assessment.due),
                         assessed.price);
}

Report runReport(const ZakatRun& run)
{
    Report report;
    if (run.isOutdated)
        report.say(Text::tr("Warning: %1").arg(outdatedRunWarning()));
    return report.add("run", Text::tr("Run"), run.id.value)
        .add("job", Text::tr("Job"), run.job.value)
        .add("outdated", {}, run.isOutdated)
        .add("date", Text::tr("Date"), run.date)
        .add("status", Text::tr("Status"), codeOf(run.status))
        .add("assessed", Text::tr("Assessed"), run.assessed)
        .add("liable", Text::tr("Liable"), run.liable)
        .add("due", Text::tr("Zakat due"), run.due);
}

Report startRun(Invocation& call)
{
    const ZakatRun run = call.await(call.services().runs.run(call["--date"]));
    return runReport(run).add("resumed", run.wasResumed ? Text::tr("Resumed") : QString(), run.wasResumed);
}

Report showResults(Invocation& call)
{
    RunService& runs = call.services().runs;
    const RunId asked{call.number("RUN", 1, std::numeric_limits<int>::max(), 0)};
    const ZakatRun run = call.await(runs.results(asked, {}, {.limit = 0})).run;
    const auto load = [&](const PageRequest& page) {
        return call.await(runs.results(run.id, {call["--search"], call.has("--liable")}, page)).page;
    };
    const auto toJson = [](const ListedResult& result) {
        return QJsonObject{{"holder", result.holder},
                           {"holder_id", result.holderReference},
                           {"accounts", result.accounts},
                           {"currency", result.assessment.base.currency().code()},
                           {"base", result.assessment.base.toString()},
                           {"nisab", result.assessment.nisab.toString()},
                           {"due", result.assessment.due.toString()}};
    };
    return runReport(run).addTable("results",
                                   {{"holder", Text::tr("Holder")},
                                    {"holder_id", Text::tr("Id")},
                                    {"currency", Text::tr("Currency")},
                                    {"base", Text::tr("Wealth"), figures},
                                    {"nisab", Text::tr("Nisab"), figures},
                                    {"due", Text::tr("Due"), figures}},
                                   call.allRows(load, toJson));
}

Report listZakatRuns(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) { return call.await(call.services().runs.runs(page)); };
    return Report().addTable(
        "runs",
        {{"run", Text::tr("Run"), figures},
         {"date", Text::tr("Date")},
         {"status", Text::tr("Status")},
         {"assessed", Text::tr("Assessed"), figures},
         {"liable", Text::tr("Liable"), figures}},
        call.allRows(load, [](const ZakatRun& run) { return runReport(run).json(); }, {.descending = true}));
}

} // namespace

QList<Command> zakatCommands()
{
    return {{{{"zakat"}, Text::tr("Work out the nisab, and assess accounts")}},
            {{{"zakat", "nisab"},
              Text::tr("Show the nisab: 85 g of gold at the book's price"),
              {{"CURRENCY", {}, Text::tr("The book's by default")}, dateOption()}},
             showNisab},
            {{{"zakat", "assess"},
              Text::tr("Assess one account, pooled with its holder's others"),
              {{"ACCOUNT", {}, Text::tr("Its number"), required}, dateOption()}},
             assessOneAccount},
            {{{"zakat", "run"}, Text::tr("Assess every account as a draft run, or resume that date's"), {dateOption()}},
             startRun},
            {{{"zakat", "results"},
              Text::tr("List a run's results"),
              {{"RUN", {}, Text::tr("The latest by default")},
               {"--liable", {}, Text::tr("Only holders who owe zakat"), flag},
               {"--search", "TEXT", Text::tr("Part of a holder's name or id")},
               limitOption()}},
             showResults},
            {{{"zakat", "runs"}, Text::tr("List the runs, the newest first"), {limitOption()}}, listZakatRuns}};
}

} // namespace diwan
