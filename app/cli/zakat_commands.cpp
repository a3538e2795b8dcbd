// diwan-cli zakat: the nisab, and one holder at a time
#include "app/cli/zakat_reports.h"
#include "models/calendar/dates.h"
#include "services/zakat/anniversary_service.h"
#include "services/zakat/assessment_service.h"
#include "services/zakat/zakat_papers.h"

namespace diwan {

namespace {

Report& addPriceBasis(Report& report, const std::optional<MetalPrice>& price)
{
    return report.add("metal", Text::tr("Metal"), price ? QJsonValue(codeOf(price->metal)) : QJsonValue())
        .add("price", Text::tr("Price"), price ? QJsonValue(price->price.toString()) : QJsonValue())
        .add("per", Text::tr("Per"), price ? QJsonValue(codeOf(price->unit)) : QJsonValue())
        .add("price_date", Text::tr("Price of"), price ? price->date : QDate());
}

Report showNisab(Invocation& call)
{
    const NisabUnderPolicy nisab =
        call.await(call.services().assessments.nisab(call["CURRENCY"], call["--date"], call["--policy"]));
    Report report;
    report.add("nisab", Text::tr("Nisab"), nisab.amount).add("currency", {}, nisab.amount.currency().code());
    return addPolicy(addPriceBasis(report, nisab.price), nisab.policy);
}

Report workingReport(Invocation& call, const HolderWorking& working)
{
    saveIfAsked(call, [&working] { return workingPaper(working); });
    QJsonArray results;
    for (const WorkedResult& result : working.results)
        results += assessmentJson(result.assessment);
    Report report;
    report.add("holder", Text::tr("Holder"), working.holder)
        .add("holder_id", Text::tr("Id"), working.holderReference)
        .add("date", Text::tr("As of"), working.date)
        .add("results", {}, results);
    return addSteps(addPolicy(report, working.policy), working.steps());
}

Report assessOneAccount(Invocation& call)
{
    const auto [account, latest, working] =
        call.await(call.services().assessments.assess(call["ACCOUNT"], call["--date"], call["--policy"]));
    const QJsonObject figuresOfLatest = assessmentJson(latest);
    Report report = workingReport(call, working);
    report.add("account", {}, account).add("accounts", {}, working.results.last().accounts);
    for (const QString& key : QStringList{"currency", "verdict", "base", "nisab"})
        report.add(key, {}, figuresOfLatest[key]);
    report.add("due", Text::tr("Zakat due"), working.due().in(latest.due.currency()));
    return addPriceBasis(report, working.results.last().price);
}

Report showWorking(Invocation& call)
{
    const HolderWorking working =
        call.await(call.services().assessments.working(call.id<RunId>("--run"), call["HOLDER"]));
    return workingReport(call, working)
        .add("run", Text::tr("Run"), working.run->id.value)
        .add("status", Text::tr("Status"), codeOf(working.run->status))
        .add("due", Text::tr("Zakat due"), working.due());
}

Report listAnniversaries(Invocation& call)
{
    const Anniversaries found =
        call.await(call.services().anniversaries.upcoming(call.number("--days", 1, 366, 30), call["--policy"]));
    QJsonArray rows;
    for (const Anniversary& each : found.soonest) {
        rows += QJsonObject{{"date", isoText(each.date)},
                            {"hijri", each.hijri.toString()},
                            {"holder", each.holder},
                            {"holder_id", each.holderReference},
                            {"began", isoText(each.began)},
                            {"wealth", each.wealth.toString()},
                            {"currency", each.wealth.currency().code()}};
    }
    Report report;
    if (!found.policy.rules.hasHawl())
        report.say(Text::tr("The policy %1 has no hawl, and so no anniversaries.").arg(found.policy.reference()));
    if (found.unpriced > 0)
        report.say(Text::tr("Warning: %1").arg(found.firstMissingPrice));
    return addPolicy(report, found.policy)
        .add("count", Text::tr("Coming up"), found.total)
        .add("passed", Text::tr("Passed, and not yet approved"), found.passed)
        .add("unpriced", Text::tr("Left out for want of a price"), found.unpriced)
        .addTable("anniversaries",
                  {{"date", Text::tr("Date")},
                   {"hijri", Text::tr("Hijri")},
                   {"holder", Text::tr("Holder")},
                   {"holder_id", Text::tr("Id")},
                   {"wealth", Text::tr("Today"), figures},
                   {"currency", Text::tr("Currency")}},
                  rows);
}

} // namespace

QList<Command> zakatCommands()
{
    return {{{{"zakat"}, Text::tr("Assess, approve, collect and pay out zakat")}},
            {{{"zakat", "nisab"},
              Text::tr("Show the nisab at the book's price"),
              {{"CURRENCY", {}, Text::tr("The book's by default")}, dateOption(), policyOption()}},
             showNisab},
            {{{"zakat", "assess"},
              Text::tr("Assess one account, pooled with its holder's others, and show the working"),
              {{"ACCOUNT", {}, Text::tr("Its number"), required}, dateOption(), policyOption(), pdfOption()}},
             assessOneAccount},
            {{{"zakat", "working"},
              Text::tr("Work a holder's result out again, as its run saw the book"),
              {holderParameter(), {"--run", "N", Text::tr("The latest by default")}, pdfOption()}},
             showWorking},
            {{{"zakat", "anniversaries"},
              Text::tr("List the holders whose year ends soon"),
              {{"--days", "N", Text::tr("How far ahead; 30 by default")}, policyOption()}},
             listAnniversaries}};
}

} // namespace diwan
