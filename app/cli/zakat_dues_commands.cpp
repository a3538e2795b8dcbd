// diwan-cli zakat: what holders owe, and their payments
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "app/cli/zakat_reports.h"
#include "models/donations/fund.h"
#include "services/donations/donation_service.h"
#include "services/zakat/account_records.h"
#include "services/zakat/dues_service.h"

namespace diwan {

namespace {

Report showDues(Invocation& call)
{
    DuesService& dues = call.services().dues;
    const auto load = [&](const PageRequest& page) {
        return call.has("HOLDER") ? Page<HolderDues>{call.await(dues.standing(call["HOLDER"])).dues}
                                  : call.await(dues.list({call["--search"], call.has("--outstanding")}, page));
    };
    const auto toJson = [](const HolderDues& row) {
        return QJsonObject{{"holder", row.holder},
                           {"holder_id", holderReference(row.identity)},
                           {"currency", row.due.currency().code()},
                           {"due", row.due.toString()},
                           {"paid", row.paid.toString()},
                           {"outstanding", row.outstanding().toString()},
                           {"in_advance", row.inAdvance().toString()}};
    };
    Report report;
    if (!call.has("HOLDER")) {
        const DuesSummary summary = call.await(dues.summary());
        report.add("due", Text::tr("Due"), summary.due)
            .add("collected", Text::tr("Collected"), summary.collected)
            .add("outstanding", Text::tr("Outstanding"), summary.outstanding)
            .add("in_advance", Text::tr("Paid in advance"), summary.inAdvance)
            .add("unassigned", Text::tr("From no holder"), summary.unassigned);
    }
    return report.addTable("holders",
                           {{"holder", Text::tr("Holder")},
                            {"holder_id", Text::tr("Id")},
                            {"currency", Text::tr("Currency")},
                            {"due", Text::tr("Due"), figures},
                            {"paid", Text::tr("Paid"), figures},
                            {"outstanding", Text::tr("Outstanding"), figures}},
                           call.allRows(load, toJson));
}

Task<Outcome<HolderStanding>> outcomeOf(Task<HolderStanding> task)
{
    co_return co_await task.outcome();
}

Report takeZakat(Invocation& call)
{
    const auto [holder, dues] = call.await(call.services().dues.standing(call["HOLDER"]));
    QStringList owedIn;
    for (const HolderDues& each : dues) {
        if (each.due.isPositive())
            owedIn += each.due.currency().code();
    }
    if (owedIn.size() > 1 && !call.has("--currency"))
        throw Error::refused("which-currency",
                             Text::tr("This holder owes in %1. Give --currency.").arg(owedIn.join(", ")));
    Report report = takeGift(call, {.donor = {holder.name.isEmpty() ? call["HOLDER"] : holder.name, holder.email},
                                    .amount = call["--amount"],
                                    .currency = call.has("--currency") ? call["--currency"] : owedIn.value(0),
                                    .fund = zakatFund,
                                    .method = call["--by"],
                                    .card = call["--card"],
                                    .date = call["--date"],
                                    .key = call["--key"],
                                    .holder = call["HOLDER"]});
    // Money has moved, so nothing may now fail the command.
    Outcome<HolderStanding> after = call.await(outcomeOf(call.services().dues.standing(call["HOLDER"])));
    const DuesTotals totals = after.succeeded() ? totalDues(after.take().dues) : DuesTotals();
    if (!totals.inAdvance.isEmpty())
        report.say(Text::tr("Warning: this holder has now paid more than they owe."));
    return report.add("outstanding", Text::tr("Outstanding"), totals.outstanding)
        .add("in_advance", Text::tr("Paid in advance"), totals.inAdvance);
}

Report assignGift(Invocation& call)
{
    const Money amount = call.await(call.services().donations.assign(call["RECEIPT"], call["HOLDER"]));
    return Report()
        .add("receipt", Text::tr("Receipt"), call["RECEIPT"])
        .add("holder", Text::tr("Pays for"), call.has("HOLDER") ? QJsonValue(call["HOLDER"]) : QJsonValue())
        .add("amount", Text::tr("Amount"), amount);
}

Report writeHolderStatements(Invocation& call)
{
    const StatementsMade made = call.await(call.services().dues.makeStatements(
        {call.id<RunId>("RUN"), call["--holder"], call["--folder"], call.has("--send")}));
    return statementsReport(made);
}

} // namespace

QList<Command> zakatDuesCommands()
{
    const Parameter receipt{"RECEIPT", {}, Text::tr("Of a gift to the zakat fund"), required};
    const QList<Parameter> payment{holderParameter(),
                                   {"--amount", "AMOUNT", Text::tr("With a decimal point and no grouping"), required},
                                   {"--currency", "CODE", Text::tr("By default the one that they owe in")},
                                   dateOption(),
                                   keyOption()};
    return {
        {{{"zakat", "dues"},
          Text::tr("Show what is due by approved runs, what is collected, and what is outstanding"),
          {holderParameter(Parameter::Kind::Optional),
           {"--outstanding", {}, Text::tr("Only those who have yet to pay"), flag},
           {"--search", "TEXT", Text::tr("Part of a holder's name or id")},
           limitOption()}},
         showDues},
        {{{"zakat", "pay"}, Text::tr("Take a holder's payment into the zakat fund"), payment + tenderOptions()},
         takeZakat},
        {{{"zakat", "assign"}, Text::tr("Count an earlier gift as a holder's payment"), {receipt, holderParameter()}},
         assignGift},
        {{{"zakat", "release"}, Text::tr("Stop counting a gift as a holder's payment"), {receipt}}, assignGift},
        {{{"zakat", "statements"},
          Text::tr("Make a PDF statement for each holder who owes by an approved run, as a job"),
          {{"RUN", {}, Text::tr("The latest by default")},
           {"--holder", "ID", Text::tr("Only this holder")},
           {"--folder", "DIR", Text::tr("Save them here")},
           {"--send", {}, Text::tr("E-mail each to its holder"), flag}}},
         writeHolderStatements}};
}

} // namespace diwan
