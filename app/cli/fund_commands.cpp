// diwan-cli funds
#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/calendar/dates.h"
#include "services/funds/fund_service.h"

namespace diwan {
namespace {

Report fundReport(const Fund& fund)
{
    return Report()
        .add("fund", Text::tr("Fund"), fund.code)
        .add("name", Text::tr("Name"), fund.title())
        .add("kind", Text::tr("Kind"), codeOf(fund.kind))
        .add("purpose", Text::tr("Purpose"), fund.purpose)
        .add("target", Text::tr("Target"), fund.target ? QJsonValue(fund.target->toString()) : QJsonValue())
        .add("currency", Text::tr("Currency"), fund.target ? QJsonValue(fund.target->currency().code()) : QJsonValue())
        .add("closed", Text::tr("Closed"), fund.isClosed);
}

Report listFunds(Invocation& call)
{
    QJsonArray rows;
    for (const FundStanding& standing : call.await(call.services().funds.standings())) {
        const std::optional<qint64> percent = standing.percentRaised();
        rows += fundReport(standing.fund)
                    .add("raised", {}, standing.raised)
                    .add("held", {}, standing.held)
                    .add("spendable", {}, standing.spendable)
                    .add("percent", {}, percent ? QJsonValue(*percent) : QJsonValue())
                    .json();
    }
    return Report().addTable("funds",
                             {{"fund", Text::tr("Fund")},
                              {"kind", Text::tr("Kind")},
                              {"held", Text::tr("Held"), figures},
                              {"spendable", Text::tr("Spendable"), figures},
                              {"raised", Text::tr("Raised"), figures},
                              {"target", Text::tr("Target"), figures},
                              {"percent", Text::tr("%"), figures}},
                             rows);
}

Report addCampaign(Invocation& call)
{
    return fundReport(call.await(call.services().funds.add(
        {call["NAME"], call["--kind"], call["--purpose"], call["--target"], call["--currency"]})));
}

Report editFund(Invocation& call)
{
    const std::optional<bool> isClosed = call.yesOrNo("--closed");
    return fundReport(call.await(call.services().funds.change(
        call["FUND"],
        [&](FundRequest& fund) {
            call.takeIfGiven("--name", fund.name);
            call.takeIfGiven("--purpose", fund.purpose);
            call.takeIfGiven("--target", fund.target);
            call.takeIfGiven("--currency", fund.currency);
            if (fund.target == "none")
                fund.target.clear();
            fund.isClosed = isClosed.value_or(fund.isClosed);
        },
        call.seen())));
}

Report moveFundMoney(MovementKind kind, Invocation& call)
{
    const MovementId id = call.await(
        call.services().funds.move({kind, call["FUND"], call["--to"], call["--amount"], call["--currency"],
                                    call["--by"], call["--date"], call["--payee"], call["--note"], call["--key"]}));
    return Report().add("movement", Text::tr("Movement"), id.value);
}

Report reverseFundMovement(Invocation& call)
{
    return Report().add("movement", Text::tr("Reversed by movement"),
                        call.await(call.services().funds.reverse(call.id<MovementId>("ID"), call["--reason"])).value);
}

Report listMovements(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(call.services().funds.movements(call["FUND"], page));
    };
    const auto toJson = [](const ListedMovement& listed) {
        const Movement& movement = listed.movement;
        return QJsonObject{{"id", listed.id.value},
                           {"date", isoText(movement.date)},
                           {"kind", codeOf(movement.kind)},
                           {"fund", movement.fund},
                           {"to", movement.toFund},
                           {"amount", movement.amount.toString()},
                           {"currency", movement.amount.currency().code()},
                           {"by", codeOf(movement.method)},
                           {"payee", movement.payee},
                           {"note", movement.note},
                           {"reverses", listed.reverses ? QJsonValue(listed.reverses.value) : QJsonValue()},
                           {"reversed", listed.isReversed}};
    };
    return Report().addTable("movements",
                             {{"id", Text::tr("Id"), figures},
                              {"date", Text::tr("Date")},
                              {"kind", Text::tr("Kind")},
                              {"fund", Text::tr("Fund")},
                              {"to", Text::tr("To")},
                              {"amount", Text::tr("Amount"), figures},
                              {"currency", Text::tr("Currency")},
                              {"payee", Text::tr("Payee")},
                              {"note", Text::tr("Note")}},
                             call.allRows(load, toJson));
}

} // namespace

QList<Command> fundCommands()
{
    const Parameter fund{"FUND", {}, Text::tr("The fund's code"), required};
    const QList<Parameter> plan{{"--purpose", "TEXT", Text::tr("What it is for")},
                                {"--target", "AMOUNT", Text::tr("What it aims to raise")},
                                currencyOption()};
    const QList<Parameter> adding{
        {"NAME", {}, Text::tr("Its name, from which its code is made"), required},
        choiceOf<FundKind>({"--kind", "KIND", Text::tr("restricted (the default), unrestricted or endowment")})};
    const QList<Parameter> editing{
        fund,
        {"--name", "NAME", Text::tr("A new name; the code stays")},
        choiceOf({"yes", "no"}, {"--closed", "yes|no", Text::tr("Whether it is closed to new gifts")})};
    const QList<Parameter> money{fund,
                                 {"--amount", "AMOUNT", Text::tr("With a decimal point and no grouping"), required},
                                 currencyOption(),
                                 {"--note", "TEXT", Text::tr("What it is for; the book keeps it for good"), required},
                                 choiceOf({"transfer", "cash", "cheque"},
                                          {"--by", "METHOD", Text::tr("transfer (the default), cash or cheque")}),
                                 dateOption(),
                                 keyOption()};
    const auto moving = [](MovementKind kind) { return std::bind_front(moveFundMoney, kind); };
    return {{{{"funds"}, Text::tr("Set up funds and campaigns, and spend from them")}},
            {{{"funds", "list"}, Text::tr("Show what each fund holds, and its progress")}, listFunds},
            {{{"funds", "add"}, Text::tr("Add a fund or a campaign"), adding + plan}, addCampaign},
            {{{"funds", "edit"},
              Text::tr("Rename or close a fund, or change its target; --target none removes that"),
              editing + plan + QList{wasOption()}},
             editFund},
            {{{"funds", "spend"},
              Text::tr("Record a payment from a fund"),
              money + QList<Parameter>{{"--payee", "NAME", Text::tr("Who was paid"), required}}},
             moving(MovementKind::Spending)},
            {{{"funds", "earn"}, Text::tr("Record what a fund's money has returned, such as a waqf's rent"), money},
             moving(MovementKind::Return)},
            {{{"funds", "transfer"},
              Text::tr("Move money from an unrestricted fund to another"),
              money + QList<Parameter>{{"--to", "FUND", Text::tr("The fund that gets it"), required}}},
             moving(MovementKind::Transfer)},
            {{{"funds", "reverse"},
              Text::tr("Undo a movement that was entered by mistake"),
              {{"ID", {}, Text::tr("The movement's number"), required}, reasonOption()}},
             reverseFundMovement},
            {{{"funds", "movements"},
              Text::tr("List spending, returns and transfers"),
              {{"FUND", {}, Text::tr("Only this fund")}, limitOption()}},
             listMovements}};
}

} // namespace diwan
