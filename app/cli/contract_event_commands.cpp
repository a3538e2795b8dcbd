#include "app/cli/commands.h"
#include "app/cli/contract_reports.h"
#include "app/cli/shared_options.h"

namespace diwan {

namespace {

/// A flag that makes a command record another kind of event.
struct Variant {
    Parameter option;
    EventKind kind;
};

Report recordEvent(Invocation& call, EventKind kind)
{
    const EventFields fields = EventFields::of(kind);
    if (fields.amount == EventFields::Amount::Required && !call.has("--amount"))
        throw Error::refused(usageErrorCode, Text::tr("--amount is required."));
    if (fields.needsReason && !call.has("--reason"))
        throw Error::refused(usageErrorCode, Text::tr("--reason is required."));
    ContractService& contracts = call.services().contracts;
    const ContractView view = call.await(contracts.record({.kind = kind,
                                                           .number = call["ID"],
                                                           .date = call["--date"],
                                                           .method = call["--by"],
                                                           .card = call["--card"],
                                                           .amount = call["--" + fields.amountName()],
                                                           .currency = call["--currency"],
                                                           .reason = call["--reason"],
                                                           .key = call["--key"],
                                                           .rebate = call["--rebate"],
                                                           .months = call["--months"],
                                                           .firstDue = call["--first-due"],
                                                           .payment = call["--payment"],
                                                           .isChargedBack = call.has("--charged-back")}));
    Report report = contractReport(view);
    if (const QString advice = adviceOnLastEvent(view.contract); !advice.isEmpty())
        report.say(advice).add("note", {}, advice);
    return report;
}

/// Those that the kind asks for. With a variant, which may do without them, recordEvent() requires them.
QList<Parameter> parametersOf(EventKind kind, bool hasVariant)
{
    using Amount = EventFields::Amount;
    using Tender = EventFields::Tender;
    const EventFields fields = EventFields::of(kind);
    const auto need = [hasVariant](bool isNeeded) {
        return isNeeded && !hasVariant ? required : Parameter::Kind::Optional;
    };
    QList<Parameter> parameters = contractParameters();
    if (fields.amount == Amount::ResoldFor) {
        parameters += {"--resold-for", "AMOUNT", Text::tr("What a bought asset fetched, resold or returned")};
    } else if (fields.amount != Amount::None) {
        parameters += {"--amount", "AMOUNT",
                       fields.amount == Amount::Required ? Text::tr("How much") : Text::tr("All of it by default"),
                       need(fields.amount == Amount::Required)};
        parameters += {"--currency", "CODE", Text::tr("Refused unless it is the contract's")};
    }
    if (fields.tender == Tender::FromCustomer)
        parameters += tenderOptions();
    if (fields.tender == Tender::ToCustomer)
        parameters += tenderOptions().first();
    if (fields.tender == Tender::Supplier) {
        parameters += choiceOf<SupplierTender>(
            {"--by", "METHOD", Text::tr("transfer (the default), cash, cheque, or on-account with the supplier")});
    }
    Parameter reason = reasonOption();
    reason.kind = need(fields.needsReason);
    return parameters << reason << keyOption();
}

Command eventCommand(const QString& verb, const QString& help, EventKind kind, const QList<Parameter>& more = {},
                     const std::optional<Variant>& variant = {})
{
    QList<Parameter> parameters = parametersOf(kind, variant.has_value()) + more;
    if (variant)
        parameters += variant->option;
    return {{{"contracts", verb}, help, parameters}, [kind, variant](Invocation& call) {
                return recordEvent(call, variant && call.has(variant->option.name) ? variant->kind : kind);
            }};
}

} // namespace

QList<Command> contractEventCommands()
{
    using enum EventKind;
    const auto orElse = [](const QString& option, const QString& help, EventKind kind) {
        return Variant{{option, {}, help, flag}, kind};
    };
    return {
        eventCommand("deposit", Text::tr("Take a security deposit (hamish jiddiyyah) before the sale"), Deposit),
        eventCommand("purchase", Text::tr("Record that the institution bought the asset"), Purchase),
        eventCommand("pay-supplier", Text::tr("Pay for an asset that was bought on account"), SupplierPayment),
        eventCommand("possess", Text::tr("Record that it took possession"), Possession),
        eventCommand("activate", Text::tr("Conclude the sale, and collect the down payment"), Sale),
        eventCommand("cancel", Text::tr("End a contract before its sale"), Cancellation, {},
                     orElse("--broken-promise",
                            Text::tr("The customer withdrew: keep the actual loss from the deposit"), BrokenPromise)),
        eventCommand("discount", Text::tr("Pass a supplier's later discount on to the customer"), Discount),
        eventCommand(
            "pay", Text::tr("Take a payment, towards the oldest unpaid instalment"), Payment, {},
            orElse("--late-charge", Text::tr("Pay the late charge instead; all of it by default"), LateChargePayment)),
        eventCommand("reverse", Text::tr("Undo a payment or a write-off; a card payment goes back to its card"),
                     Reversal,
                     {{"--payment", "KEY", Text::tr("Its key, or its entry's number"), required},
                      {"--charged-back", {}, Text::tr("The card's bank has taken the money back already"), flag}}),
        eventCommand("refund", Text::tr("Give the customer's credit back"), Refund),
        eventCommand("waive", Text::tr("Forgive a part of the price"), Waiver, {},
                     orElse("--late-charge", Text::tr("Forgive the late charge instead; all of it by default"),
                            LateChargeWaiver)),
        eventCommand("hardship", Text::tr("Stop late charges, reminders and card collections"), HardshipStart, {},
                     orElse("--end", Text::tr("The hardship is over"), HardshipEnd)),
        eventCommand("reschedule", Text::tr("Spread what is outstanding over new instalments, adding nothing"),
                     Rescheduling,
                     {{"--months", "N", Text::tr("How many instalments"), required},
                      {"--first-due", "YYYY-MM-DD", Text::tr("When the first is due"), required}}),
        eventCommand("write-off", Text::tr("Write off what is outstanding; later payments are recoveries"), WriteOff),
        eventCommand("settle", Text::tr("Take what settles the contract, and close it"), Settlement, {rebateOption()})};
}

} // namespace diwan
