#include "app/cli/commands.h"
#include "app/cli/pdf_option.h"
#include "models/calendar/dates.h"
#include "models/validation/validator.h"
#include "services/calendar/calendar_service.h"
#include "services/contracts/disclosure.h"
#include "services/contracts/portfolio_service.h"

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
            .directCosts = call["--direct-costs"]};
}

Report& addTerms(Report& report, const Terms& terms)
{
    return report.add("currency", {}, terms.cost.currency().code())
        .add("cost", Text::tr("Cost"), terms.cost)
        .add("direct_costs", terms.directCosts.isZero() ? QString() : Text::tr("Of which direct costs"),
             terms.directCosts)
        .add("profit", Text::tr("Profit"), terms.profit)
        .add("price", Text::tr("Price"), terms.price())
        .add("down_payment", Text::tr("Down payment"), terms.downPayment)
        .add("method", Text::tr("Schedule"), codeOf(terms.method))
        .add("effective_rate", Text::tr("Effective rate, %"), terms.effectiveRatePercent.toString(2))
        .add("instalment", {}, terms.schedule.first().amount());
}

Report contractSummary(const ContractView& view)
{
    const Contract& contract = view.contract;
    const Terms& terms = contract.terms;
    const Money zero = Money::zero(terms.cost.currency());
    Report report;
    report.add("id", Text::tr("Contract"), contract.number)
        .add("status", Text::tr("Status"), codeOf(view.standing.status))
        .add("date", Text::tr("As of"), view.date)
        .add("customer", Text::tr("Customer"), contract.customer)
        .add("supplier", Text::tr("Supplier"), contract.supplier)
        .add("asset", Text::tr("Asset"), contract.asset)
        .add("asset_class", {}, codeOf(contract.assetClass))
        .add("regime", Text::tr("Regime"), codeOf(contract.regime));
    return addTerms(report, terms)
        .add("outstanding", Text::tr("Outstanding"), view.standing.outstanding)
        .add("arrears", Text::tr("Arrears"), view.standing.arrears)
        .add("days_late", Text::tr("Days late"), view.standing.daysLate)
        // No late charge is ever agreed, and nothing can be overpaid.
        .add("late_charge", {}, zero)
        .add("credit", {}, zero);
}

Report& addSchedule(Report& report, const Terms& terms)
{
    QJsonArray schedule;
    for (const Instalment& instalment : terms.schedule) {
        schedule += QJsonObject{{"due", isoText(instalment.due)},
                                {"amount", instalment.amount().toString()},
                                {"principal", instalment.principal.toString()},
                                {"profit", instalment.profit.toString()}};
    }
    return report.addTable("schedule",
                           {{"due", Text::tr("Due")},
                            {"amount", Text::tr("Amount"), figures},
                            {"principal", Text::tr("Principal"), figures},
                            {"profit", Text::tr("Profit"), figures}},
                           schedule);
}

Report contractReport(const ContractView& view)
{
    Report report = contractSummary(view);
    return addSchedule(report, view.contract.terms);
}

Report quoteTerms(Invocation& call)
{
    const TermsRequest request = termsRequestOf(call);
    ValidationContext context{call.clock().today()};
    if (call.hasBook())
        context = {context.today, call.services().book.currency, call.services().calendar.current()};
    const Terms terms = validated(request, context);
    saveIfAsked(call, [&] { return disclosureOfQuote(terms, context.today); });
    Report report;
    return addSchedule(addTerms(report, terms), terms);
}

Report createContract(Invocation& call)
{
    const TermsRequest terms = termsRequestOf(call);
    return contractReport(
        call.await(call.services().contracts.create({.number = call["ID"],
                                                     .customer = {call["--customer"], call["--email"], call["--phone"]},
                                                     .supplier = call["--supplier"],
                                                     .asset = call["--asset"],
                                                     .assetClass = call["--asset-class"],
                                                     .regime = call["--regime"],
                                                     .terms = terms,
                                                     .date = call["--date"]})));
}

std::function<Report(Invocation&)> contractStep(Task<ContractView> (ContractService::*step)(StepRequest))
{
    return [step](Invocation& call) {
        const StepRequest request{call["ID"], call["--date"], call["--by"], call["--card"]};
        return contractReport(call.await((call.services().contracts.*step)(request)));
    };
}

Report showContract(Invocation& call)
{
    const ContractView view = call.await(call.services().contracts.show(call["ID"], call["--date"]));
    saveIfAsked(call, [&view] { return disclosureOfContract(view.contract); });
    return contractReport(view);
}

Report listContracts(Invocation& call)
{
    const ContractFilter filter{call["--search"], call["--status"], call.has("--in-arrears")};
    const auto load = [&](const PageRequest& page) { return call.await(call.services().portfolio.list(filter, page)); };
    return Report().addTable("contracts",
                             {{"id", Text::tr("Contract")},
                              {"customer", Text::tr("Customer")},
                              {"status", Text::tr("Status")},
                              {"currency", Text::tr("Currency")},
                              {"price", Text::tr("Price"), figures},
                              {"outstanding", Text::tr("Outstanding"), figures},
                              {"arrears", Text::tr("Arrears"), figures}},
                             call.allRows(load, [](const ContractView& view) { return contractSummary(view).json(); }));
}

} // namespace

QList<Command> contractCommands()
{
    const QList<Parameter> which{{"ID", {}, Text::tr("The contract's number"), required}, dateOption()};
    const QList<Parameter> sale{
        {"--customer", "NAME", Text::tr("Who buys the asset"), required},
        {"--supplier", "NAME", Text::tr("From whom the institution buys it"), required},
        {"--asset", "TEXT", Text::tr("What it is"), required},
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
        {"--round-to", "UNIT", Text::tr("Round instalments to this; the last takes the rest")}};
    const QList<Parameter> filter{
        choiceOf<ContractStatus>({"--status", "STATUS", Text::tr("promised, purchased, possessed or active")}),
        {"--in-arrears", {}, Text::tr("Only those with a late instalment"), flag},
        {"--search", "TEXT", Text::tr("Part of a number, a customer or an asset")},
        limitOption()};
    return {{{{"contracts"}, Text::tr("Take a murabaha from promise to sale")}},
            {{{"contracts", "quote"},
              Text::tr("Work out a price and its schedule; it needs no book"),
              terms + QList{pdfOption()}},
             quoteTerms},
            {{{"contracts", "create"},
              Text::tr("Record the promise and its terms"),
              which + sale + terms + contactOptions()},
             createContract},
            {{{"contracts", "purchase"}, Text::tr("Record that the institution bought the asset"), which},
             contractStep(&ContractService::purchase)},
            {{{"contracts", "possess"}, Text::tr("Record that it took possession"), which},
             contractStep(&ContractService::possess)},
            {{{"contracts", "activate"},
              Text::tr("Conclude the sale, and collect the down payment"),
              which + tenderOptions()},
             contractStep(&ContractService::activate)},
            {{{"contracts", "show"}, Text::tr("Show a contract as it stood on a day"), which + QList{pdfOption()}},
             showContract},
            {{{"contracts", "list"}, Text::tr("List contracts as they stand today"), filter}, listContracts}};
}

} // namespace diwan
