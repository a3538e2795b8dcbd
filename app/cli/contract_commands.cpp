#include "app/cli/commands.h"
#include "app/cli/contract_reports.h"
#include "app/cli/import_options.h"
#include "app/cli/pdf_option.h"
#include "app/cli/shared_options.h"
#include "models/validation/validator.h"
#include "services/calendar/calendar_service.h"
#include "services/contracts/collection_service.h"
#include "services/contracts/contract_import_service.h"
#include "services/contracts/contract_papers.h"

namespace diwan {

namespace {

void requireEitherOption(const Invocation& call, const QString& one, const QString& other)
{
    if (call.has(one) == call.has(other))
        throw Error::refused(usageErrorCode, Text::tr("Give either %1 or %2.").arg(one, other));
}

TermsRequest termsRequestOf(const Invocation& call)
{
    requireEitherOption(call, "--rate", "--profit");
    requireEitherOption(call, "--start", "--first-due");
    return {.cost = call["--cost"],
            .currency = call["--currency"],
            .downPayment = call["--down-payment"],
            .rate = call["--rate"],
            .profit = call["--profit"],
            .months = call["--months"],
            .start = call["--start"],
            .firstDue = call["--first-due"],
            .method = call["--method"],
            .roundTo = call["--round-to"],
            .directCosts = call["--direct-costs"],
            .recognition = call["--recognition"]};
}

Report quoteTerms(Invocation& call)
{
    const TermsRequest request = termsRequestOf(call);
    ValidationContext context{call.clock().today()};
    if (call.hasBook())
        context = {context.today, call.services().book.currency, call.services().calendar.current()};
    const Terms terms = validated(request, context);
    saveIfAsked(call, [&] { return disclosureOfQuote(terms, context.today); });
    return termsReport(terms);
}

Report createContract(Invocation& call)
{
    const TermsRequest terms = termsRequestOf(call);
    return contractReport(call.await(call.services().contracts.create({.number = call["ID"],
                                                                       .customer = personOf(call, "--customer"),
                                                                       .supplier = call["--supplier"],
                                                                       .asset = call["--asset"],
                                                                       .assetClass = call["--asset-class"],
                                                                       .regime = call["--regime"],
                                                                       .terms = terms,
                                                                       .date = call["--date"],
                                                                       .lateChargeRate = call["--late-charge-rate"]})));
}

Report showContract(Invocation& call)
{
    const ContractView view = call.await(call.services().contracts.show(call["ID"], call["--date"]));
    saveIfAsked(call, [&view] { return disclosureOfContract(view.contract, view.date); });
    return contractReport(view);
}

Report showSettlement(Invocation& call)
{
    const SettlementView quoted =
        call.await(call.services().contracts.settlement(call["ID"], call["--date"], call["--rebate"]));
    saveIfAsked(call, [&quoted] { return settlementLetter(quoted.view.contract, quoted.view.date, quoted.quote); });
    return settlementReport(quoted);
}

Report changeSavedCard(Invocation& call)
{
    requireEitherOption(call, "--card", "--remove");
    CollectionService& collections = call.services().collections;
    call.await(call.has("--remove") ? collections.removeCard(call["ID"])
                                    : collections.saveCard(call["ID"], call["--card"]));
    return showContract(call);
}

Report importContractFile(Invocation& call)
{
    const ImportRequest request = importRequestOf(call);
    return importReport(call.await(call.services().contractImports.import(request, call["--date"])));
}

} // namespace

QList<Command> contractCommands()
{
    const QList<Parameter> which = contractParameters();
    const QList<Parameter> sale{
        {"--customer", "NAME", Text::tr("Who buys the asset"), required},
        {"--supplier", "NAME", Text::tr("From whom the institution buys it"), required},
        {"--asset", "TEXT", Text::tr("What it is"), required},
        {"--late-charge-rate", "PERCENT",
         Text::tr("A year, on what is overdue; by default 1 in Malaysia, and none elsewhere")},
        {"--asset-class", "CLASS", Text::tr("goods (the default), vehicle or property")},
        choiceOf<Regime>({"--regime", "REGIME", Text::tr("aaoifi (the default), malaysia or saudi")})};
    const QList<Parameter> terms{
        {"--cost", "AMOUNT", Text::tr("What the institution pays the supplier"), required},
        {"--direct-costs", "AMOUNT", Text::tr("What it pays others to acquire the asset; they join the cost")},
        currencyOption(),
        {"--down-payment", "AMOUNT", Text::tr("Collected at the sale")},
        {"--rate", "PERCENT", Text::tr("Profit a year, on the cost less the down payment")},
        {"--profit", "AMOUNT", Text::tr("A fixed profit, in place of --rate")},
        {"--months", "N", Text::tr("The number of monthly instalments"), required},
        {"--start", "YYYY-MM-DD", Text::tr("The first instalment is due a month after this day")},
        {"--first-due", "YYYY-MM-DD", Text::tr("In place of --start")},
        choiceOf<ProfitMethod>({"--method", "METHOD", Text::tr("flat (the default), annuity or equal-principal")}),
        choiceOf<Recognition>({"--recognition", "METHOD",
                               Text::tr("How profit is earned: effective (the default), straight-line or rule-of-78")}),
        {"--round-to", "UNIT", Text::tr("Round instalments to this; the last takes the rest")}};
    return {{{{"contracts"}, Text::tr("Take a murabaha from promise to settlement")}},
            {{{"contracts", "quote"},
              Text::tr("Work out a price and its schedule; it needs no book"),
              terms + QList{pdfOption()}},
             quoteTerms},
            {{{"contracts", "create"},
              Text::tr("Record the promise and its terms"),
              which + sale + terms + contactOptions()},
             createContract},
            {{{"contracts", "show"}, Text::tr("Show a contract as it stood on a day"), which + QList{pdfOption()}},
             showContract},
            {{{"contracts", "settlement"},
              Text::tr("Quote what settles a contract on any day; --pdf saves the letter"),
              which + QList{rebateOption(), pdfOption()}},
             showSettlement},
            {{{"contracts", "card"},
              Text::tr("Save the card from which due instalments are collected"),
              {which.first(), cardOption(), {"--remove", {}, Text::tr("Stop collecting"), flag}}},
             changeSavedCard},
            {{{"contracts", "import"},
              Text::tr("Move running contracts in, with what was paid up to --date"),
              importParameters() << dateOption()},
             importContractFile}};
}

} // namespace diwan
