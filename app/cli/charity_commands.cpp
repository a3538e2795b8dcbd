#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/contracts/charity_service.h"

namespace diwan {

namespace {

Report charityReport(const CharityPayment& payment)
{
    return Report()
        .add("id", Text::tr("Payment"), payment.id)
        .add("date", Text::tr("Date"), payment.date)
        .add("payee", Text::tr("Paid to"), payment.payee)
        .add("amount", Text::tr("Amount"), payment.amount)
        .add("currency", {}, payment.amount.currency().code())
        .add("by", Text::tr("By"), codeOf(payment.method))
        .add("reversed", {}, payment.isReversed);
}

Report payToCharity(Invocation& call)
{
    return charityReport(call.await(call.services().charity.pay(
        {call["--payee"], call["--amount"], call["--currency"], call["--by"], call["--date"], call["--key"]})));
}

Report reverseCharityPayment(Invocation& call)
{
    const int payment = call.number("ID", 1, std::numeric_limits<int>::max(), 0);
    return charityReport(call.await(call.services().charity.reverse(payment, call["--reason"])));
}

Report listCharityPayments(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) { return call.await(call.services().charity.list(page)); };
    return Report()
        .add("held", Text::tr("Held for charity"), call.await(call.services().charity.held()))
        .addTable("payments",
                  {{"id", Text::tr("Payment"), figures},
                   {"date", Text::tr("Date")},
                   {"payee", Text::tr("Paid to")},
                   {"amount", Text::tr("Amount"), figures},
                   {"currency", Text::tr("Currency")}},
                  call.allRows(load, [](const CharityPayment& each) { return charityReport(each).json(); }));
}

} // namespace

QList<Command> charityCommands()
{
    return {{{{"charity"}, Text::tr("Pay out the late charges that are held for charity")}},
            {{{"charity", "pay"},
              Text::tr("Record a payment to a charity"),
              {{"--payee", "NAME", Text::tr("The charity"), required},
               {"--amount", "AMOUNT", Text::tr("No more than is held"), required},
               currencyOption(),
               choiceOf({"transfer", "cash", "cheque"},
                        {"--by", "METHOD", Text::tr("transfer (the default), cash or cheque")}),
               dateOption(),
               keyOption()}},
             payToCharity},
            {{{"charity", "reverse"},
              Text::tr("Undo a payment that was recorded by mistake"),
              {{"ID", {}, Text::tr("The payment's number"), required}, reasonOption()}},
             reverseCharityPayment},
            {{{"charity", "list"}, Text::tr("List the payments"), {limitOption()}}, listCharityPayments}};
}

} // namespace diwan
