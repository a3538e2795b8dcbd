// diwan-cli zakat: payouts, and the fund that they come from
#include "app/cli/commands.h"
#include "app/cli/pdf_option.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/zakat/payout_service.h"
#include "services/zakat/zakat_papers.h"

namespace diwan {

namespace {

Report payoutReport(const ListedPayout& listed)
{
    const Payout& payout = listed.payout;
    return Report()
        .add("payout", Text::tr("Payout"), listed.id.value)
        .add("date", Text::tr("Date"), payout.date)
        .add("recipient", Text::tr("Recipient"), payout.recipient)
        .add("recipient_id", {}, listed.recipient.value)
        .add("class", Text::tr("Class"), codeOf(payout.recipientClass))
        .add("amount", Text::tr("Amount"), payout.amount)
        .add("currency", {}, payout.amount.currency().code())
        .add("by", Text::tr("Paid by"), codeOf(payout.method))
        .add("note", Text::tr("Note"), payout.note)
        .add("reverses", Text::tr("Reverses"), listed.reverses ? QJsonValue(listed.reverses.value) : QJsonValue())
        .add("reversed", listed.isReversed ? Text::tr("Since reversed") : QString(), listed.isReversed);
}

Report payOutZakat(Invocation& call)
{
    const ListedPayout paid = call.await(
        call.services().payouts.payOut({call["--recipient"], call["--class"], call["--amount"], call["--currency"],
                                        call["--by"], call["--date"], call["--note"], call["--key"]}));
    Report report = payoutReport(paid);
    if (paid.usualClass != paid.payout.recipientClass)
        report.say(Text::tr("Warning: the register has this recipient as %1.").arg(codeOf(paid.usualClass)));
    return report;
}

Report reverseZakatPayout(Invocation& call)
{
    return payoutReport(call.await(call.services().payouts.reverse(call.id<PayoutId>("PAYOUT"), call["--reason"])));
}

Report listZakatPayouts(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) {
        return call.await(call.services().payouts.payouts(call["--search"], page));
    };
    const PayoutRoom room = call.await(call.services().payouts.room());
    return Report()
        .add("available", Text::tr("In the fund"), room.fund)
        .add("amil_available", Text::tr("Under the amil cap"), room.amil)
        .addTable("payouts",
                  {{"payout", Text::tr("Id"), figures},
                   {"date", Text::tr("Date")},
                   {"recipient", Text::tr("Recipient")},
                   {"class", Text::tr("Class")},
                   {"amount", Text::tr("Amount"), figures},
                   {"currency", Text::tr("Currency")},
                   {"note", Text::tr("Note")}},
                  call.allRows(load, [](const ListedPayout& payout) { return payoutReport(payout).json(); }));
}

Report showSourcesAndUses(Invocation& call)
{
    const SourcesAndUses statement =
        call.await(call.services().payouts.sourcesAndUses({call["--currency"], call["--from"], call["--to"]}));
    saveIfAsked(call, [&statement] { return sourcesAndUsesPaper(statement); });
    QJsonObject paid;
    for (const RecipientClass each : valuesOf<RecipientClass>())
        paid.insert(codeOf(each), statement.paid.at(int(each)).toString());
    QJsonArray lines;
    for (const WorkingStep& line : statement.lines())
        lines += QJsonObject{{"line", line.title}, {"amount", line.figure}};
    return Report()
        .add("from", Text::tr("From"), statement.from)
        .add("to", Text::tr("To", "the last day"), statement.to)
        .add("currency", {}, statement.opening.currency().code())
        .add("opening", {}, statement.opening)
        .add("received", {}, statement.received)
        .add("refunded", {}, statement.refunded)
        .add("returns", {}, statement.returns)
        .add("paid", {}, paid)
        .add("uses", {}, statement.uses())
        .add("closing", {}, statement.closing())
        .addTable({}, {{"line", Text::tr("Sources and uses")}, {"amount", Text::tr("Amount"), figures}}, lines);
}

} // namespace

QList<Command> zakatPayoutCommands()
{
    const QList<Parameter> payout{
        {"--recipient", "NAME", Text::tr("A name, which joins the register if it is new, or #NUMBER"), required},
        choiceOf<RecipientClass>({"--class", "CLASS", Text::tr("One of the eight classes, such as fuqara"), required}),
        {"--amount", "AMOUNT", Text::tr("With a decimal point and no grouping"), required},
        currencyOption(),
        choiceOf({"cash", "transfer", "cheque"},
                 {"--by", "METHOD", Text::tr("cash (the default), transfer or cheque")}),
        {"--note", "TEXT", Text::tr("What it is for; the book keeps it for good")},
        dateOption(),
        keyOption()};
    return {{{{"zakat", "pay-out"}, Text::tr("Pay a recipient from the zakat fund"), payout}, payOutZakat},
            {{{"zakat", "reverse"},
              Text::tr("Undo a payout that was entered by mistake"),
              {{"PAYOUT", {}, Text::tr("Its number"), required}, reasonOption()}},
             reverseZakatPayout},
            {{{"zakat", "payouts"},
              Text::tr("List payouts, and show what is left to pay out"),
              {{"--search", "TEXT", Text::tr("Part of a recipient's name or of a note")}, limitOption()}},
             listZakatPayouts},
            {{{"zakat", "fund"},
              Text::tr("Show the zakat fund's sources and uses, by class, for a period"),
              {currencyOption(),
               {"--from", "YYYY-MM-DD", Text::tr("By default, 1 January of the last day's year")},
               {"--to", "YYYY-MM-DD", Text::tr("Today by default")},
               pdfOption()}},
             showSourcesAndUses}};
}

} // namespace diwan
