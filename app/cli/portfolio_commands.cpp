#include "app/cli/commands.h"
#include "app/cli/contract_reports.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/calendar/dates.h"
#include "services/contracts/collection_service.h"
#include "services/contracts/day_close_service.h"
#include "services/contracts/portfolio_service.h"

namespace diwan {

namespace {

Report listContracts(Invocation& call)
{
    const ContractFilter filter{call["--search"], call["--status"], call["--only"],
                                call["--ageing"], call["--due-in"], call["--currency"]};
    const auto load = [&](const PageRequest& page) { return call.await(call.services().portfolio.list(filter, page)); };
    return Report().addTable("contracts",
                             {{"id", Text::tr("Contract")},
                              {"customer", Text::tr("Customer")},
                              {"status", Text::tr("Status")},
                              {"currency", Text::tr("Currency")},
                              {"price", Text::tr("Price", "of a contract"), figures},
                              {"outstanding", Text::tr("Outstanding"), figures},
                              {"arrears", Text::tr("Arrears"), figures},
                              {"days_late", Text::tr("Days late"), figures}},
                             call.allRows(load, [](const ContractView& view) { return contractSummary(view).json(); }));
}

Report riskReport(const QList<Ageing>& ageings, Report report = {})
{
    Totals outstanding;
    Totals over30;
    Totals over90;
    QJsonArray rows;
    for (const Ageing& ageing : ageings) {
        outstanding.add(ageing.from(AgeBand::Current).outstanding);
        over30.add(ageing.from(atRisk30).outstanding);
        over90.add(ageing.from(atRisk90).outstanding);
        for (const AgeBand band : valuesOf<AgeBand>()) {
            const Ageing::Part& part = ageing.bands.at(qsizetype(band));
            rows += QJsonObject{{"currency", ageing.currency().code()},
                                {"days_late", codeOf(band)},
                                {"contracts", part.contracts},
                                {"outstanding", part.outstanding.toString()}};
        }
    }
    return report.add("outstanding", Text::tr("Outstanding"), outstanding)
        .add("at_risk_30", Text::tr("Over 30 days late"), over30)
        .add("at_risk_90", Text::tr("Over 90 days late"), over90)
        .addTable("ageing",
                  {{"currency", Text::tr("Currency")},
                   {"days_late", Text::tr("Days late")},
                   {"contracts", Text::tr("Contracts"), figures},
                   {"outstanding", Text::tr("Outstanding"), figures}},
                  rows);
}

Report showPortfolio(Invocation& call)
{
    const QList<PortfolioReport> reports = call.await(call.services().portfolio.reports());
    QList<Ageing> ageings;
    QJsonArray expected;
    for (const PortfolioReport& each : reports) {
        ageings += each.ageing;
        for (const ExpectedCash& cash : each.expected) {
            expected += QJsonObject{{"currency", cash.amount.currency().code()},
                                    {"month", isoText(cash.month).left(7)},
                                    {"instalments", cash.instalments},
                                    {"amount", cash.amount.toString()}};
        }
    }
    const auto all = [&reports](Money PortfolioReport::* figure) {
        Totals totals;
        for (const PortfolioReport& each : reports)
            totals.add(each.*figure);
        return totals;
    };
    return riskReport(ageings)
        .add("arrears", Text::tr("Arrears"), all(&PortfolioReport::arrears))
        .add("deferred_profit", Text::tr("Deferred profit"), all(&PortfolioReport::deferredProfit))
        .add("charity_payable", Text::tr("Held for charity"), all(&PortfolioReport::charityPayable))
        .add("customer_credit", Text::tr("Customers' credit"), all(&PortfolioReport::customerCredit))
        .add("owed_back", Text::tr("Refunded, and owed back"), all(&PortfolioReport::owedBack))
        .add("deposits", Text::tr("Deposits held"), all(&PortfolioReport::deposits))
        .addTable("expected",
                  {{"currency", Text::tr("Currency")},
                   {"month", Text::tr("Month")},
                   {"instalments", Text::tr("Instalments"), figures},
                   {"amount", Text::tr("Expected"), figures}},
                  expected);
}

Report collectDue(Invocation& call)
{
    return collectionsReport(call.await(call.services().collections.collect()));
}

Report sendReminders(Invocation& call)
{
    return Report().add("reminded", Text::tr("Customers reminded"), call.await(call.services().collections.remind()));
}

Report dayReport(const DayClose& day)
{
    return riskReport(
        day.ageing,
        Report().add("date", Text::tr("Day"), day.date).add("earned", Text::tr("Profit earned"), day.earned));
}

Report closeBusinessDay(Invocation& call)
{
    const DayCloseResult closed = call.await(call.services().dayClose.close(call["--date"]));
    return dayReport(closed.day).add("entries", Text::tr("Journal entries made"), closed.entries);
}

Report listDayCloses(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) { return call.await(call.services().dayClose.list(page)); };
    return Report().addTable("days",
                             {{"date", Text::tr("Day")},
                              {"earned", Text::tr("Profit earned"), figures},
                              {"outstanding", Text::tr("Outstanding"), figures},
                              {"at_risk_30", Text::tr("Over 30 days late"), figures}},
                             call.allRows(load, [](const DayClose& day) { return dayReport(day).json(); }));
}

Report listEarnedShares(Invocation& call)
{
    const int earning = call.number("NUMBER", 1, std::numeric_limits<int>::max(), 0);
    const auto load = [&](const PageRequest& page) {
        return call.await(call.services().dayClose.shares(earning, page));
    };
    const auto toJson = [](const EarnedShare& share) {
        return QJsonObject{{"id", share.contract},
                           {"customer", share.customer},
                           {"amount", share.amount.toString()},
                           {"currency", share.amount.currency().code()}};
    };
    return Report().addTable("contracts",
                             {{"id", Text::tr("Contract")},
                              {"customer", Text::tr("Customer")},
                              {"amount", Text::tr("Earned"), figures},
                              {"currency", Text::tr("Currency")}},
                             call.allRows(load, toJson));
}

} // namespace

QList<Command> portfolioCommands()
{
    const QList<Parameter> filter{
        choiceOf<ContractStatus>({"--status", "STATUS", Text::tr("Such as promised, active, settled or written-off")}),
        choiceOf<ContractGroup>({"--only", "GROUP",
                                 Text::tr("under-way, arrears, at-risk-30, at-risk-90, hardship, credit, card-stopped "
                                          "or charity")}),
        choiceOf<AgeBand>({"--ageing", "DAYS", Text::tr("current, 1-30, 31-60, 61-90, 91-180 or over-180")}),
        {"--due-in", "YYYY-MM", Text::tr("Those with an instalment to come in this month")},
        {"--currency", "CODE", Text::tr("Those in this currency")},
        {"--search", "TEXT", Text::tr("Part of a number, a customer or an asset")},
        limitOption()};
    return {{{{"contracts", "list"}, Text::tr("List contracts as they stand today"), filter}, listContracts},
            {{{"contracts", "portfolio"}, Text::tr("Show what is outstanding, at risk and expected")}, showPortfolio},
            {{{"contracts", "collect"}, Text::tr("Charge each saved card what is due by today")}, collectDue},
            {{{"contracts", "remind"}, Text::tr("Remind customers of instalments that are near or overdue")},
             sendReminders},
            {{{"day"}, Text::tr("Close business days")}},
            {{{"day", "close"}, Text::tr("Earn profit up to a day, and keep its ageing"), {dateOption()}},
             closeBusinessDay},
            {{{"day", "list"}, Text::tr("List the closed days, the latest first"), {limitOption()}}, listDayCloses},
            {{{"day", "earning"},
              Text::tr("List the contracts behind a journal entry of earned profit"),
              {{"NUMBER", {}, Text::tr("The earning's number, which the journal gives"), required}, limitOption()}},
             listEarnedShares}};
}

} // namespace diwan
