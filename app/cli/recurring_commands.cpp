// diwan-cli recurring
#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/donations/recurring_service.h"

namespace diwan {
namespace {

Report recurringReport(const RecurringGift& gift)
{
    return Report()
        .add("id", Text::tr("Recurring gift"), gift.id.value)
        .add("donor", Text::tr("Donor"), gift.donorName)
        .add("amount", Text::tr("Amount"), gift.amount)
        .add("currency", {}, gift.amount.currency().code())
        .add("fund", Text::tr("Fund"), gift.fund)
        .add("every", Text::tr("Every"), codeOf(gift.recurrence.every))
        .add("next_due", Text::tr("Next due"), gift.nextDue)
        .add("collected", Text::tr("Collected"), gift.collected)
        .add("status", Text::tr("Status"), codeOf(gift.state))
        .add("problem", {}, gift.problem);
}

Report addRecurringGift(Invocation& call)
{
    return recurringReport(call.await(call.services().recurring.add(
        {personOf(call, "--donor"), call["--amount"], call["--currency"], call["--fund"], call["--card"],
         call["--every"], call["--first-due"], call["--times"], call["--key"]})));
}

Report listRecurringGifts(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(call.services().recurring.list(call.has("--declined"), page));
    };
    return Report().addTable(
        "recurring",
        {{"id", Text::tr("Id"), figures},
         {"donor", Text::tr("Donor")},
         {"amount", Text::tr("Amount"), figures},
         {"currency", Text::tr("Currency")},
         {"every", Text::tr("Every")},
         {"next_due", Text::tr("Next due")},
         {"status", Text::tr("Status")},
         {"problem", Text::tr("Problem")}},
        call.allRows(load, [](const RecurringGift& gift) { return recurringReport(gift).json(); }));
}

Report collectDueGifts(Invocation& call)
{
    return collectionsReport(call.await(call.services().recurring.collect()));
}

Report retryDeclinedGift(Invocation& call)
{
    const Collections done = call.await(call.services().recurring.retry(call.id<RecurringId>("ID"), call["--card"]));
    Report report = collectionsReport(done);
    if (done.declined > 0 && done.collected == 0)
        report.fail(Error::refused("declined", Text::tr("The card was declined again. No money was taken.")));
    return report;
}

Report skipDueDate(Invocation& call)
{
    return recurringReport(call.await(call.services().recurring.skip(call.id<RecurringId>("ID"))));
}

Report cancelRecurringGift(Invocation& call)
{
    return recurringReport(call.await(call.services().recurring.cancel(call.id<RecurringId>("ID"))));
}

} // namespace

Report collectionsReport(const Collections& done)
{
    Report report;
    if (done.notCharged > 0)
        report.fail(Error::failed(
            "not-charged",
            Text::tr("Charges that did not reach the gateway, and are still due: %1.").arg(done.notCharged)));
    return report.add("collected", Text::tr("Collected"), done.collected)
        .add("totals", Text::tr("Total"), done.totals)
        .add("declined", Text::tr("Declined"), done.declined)
        .add("pending", Text::tr("Pending"), done.pending)
        .add("not_charged", {}, done.notCharged);
}

QList<Command> recurringCommands()
{
    const Parameter gift{"ID", {}, Text::tr("The recurring gift's number"), required};
    const QList<Parameter> terms{
        {"--donor", "NAME", Text::tr("The donor's name"), required},
        {"--amount", "AMOUNT", Text::tr("Of each gift"), required},
        currencyOption(),
        {"--fund", "FUND", Text::tr("sadaqah by default")},
        cardOption(),
        choiceOf<Every>({"--every", "PERIOD", Text::tr("week, month (the default), quarter or year")}),
        {"--first-due", "YYYY-MM-DD", Text::tr("Today by default")},
        {"--times", "N", Text::tr("Until it is cancelled by default")},
        keyOption()};
    return {{{{"recurring"}, Text::tr("Set up and collect recurring gifts")}},
            {{{"recurring", "add"}, Text::tr("Set up a recurring gift by card"), terms + contactOptions()},
             addRecurringGift},
            {{{"recurring", "list"},
              Text::tr("List recurring gifts"),
              {{"--declined", {}, Text::tr("Only those that wait for an operator"), flag}, limitOption()}},
             listRecurringGifts},
            {{{"recurring", "collect"}, Text::tr("Charge every date that is due, missed ones too")}, collectDueGifts},
            {{{"recurring", "retry"},
              Text::tr("Charge a declined gift again, to the same card or a new one"),
              {gift, cardOption()}},
             retryDeclinedGift},
            {{{"recurring", "skip"}, Text::tr("Pass over the next date"), {gift}}, skipDueDate},
            {{{"recurring", "cancel"}, Text::tr("Collect no more"), {gift}}, cancelRecurringGift}};
}

} // namespace diwan
