#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/payments/payment_service.h"
#include "services/payments/unsettled_service.h"

namespace diwan {

namespace {

// Opening the book has already asked the gateway about each pending payment.
Report showUnsettled(Invocation& call)
{
    const UnsettledPayments unsettled = call.await(call.services().payments.unsettled());
    return Report()
        .add("pending", Text::tr("Pending"), unsettled.pending.count)
        .add("pending_totals", Text::tr("Pending total"), unsettled.pending.totals)
        .add("suspense", Text::tr("In suspense"), unsettled.suspense.count)
        .add("suspense_totals", Text::tr("Suspense total"), unsettled.suspense.totals);
}

Report listUnsettled(Invocation& call)
{
    const auto load = [&call](const PageRequest& page) { return call.await(call.services().unsettled.list(page)); };
    const auto toJson = [](const UnsettledPayment& payment) {
        return QJsonObject{{"id", payment.id.value},
                           {"status", codeOf(payment.status)},
                           {"purpose", payment.purpose},
                           {"amount", payment.amount.toString()},
                           {"currency", payment.amount.currency().code()},
                           {"is_refund", payment.isRefund},
                           {"opened", payment.opened.toString(Qt::ISODateWithMs)},
                           {"gateway_key", payment.gatewayKey},
                           {"problem", payment.problem}};
    };
    return Report().addTable("payments",
                             {{"id", Text::tr("Id"), figures},
                              {"status", Text::tr("Status")},
                              {"purpose", Text::tr("For")},
                              {"amount", Text::tr("Amount"), figures},
                              {"currency", Text::tr("Currency")},
                              {"gateway_key", Text::tr("Key at the gateway")},
                              {"problem", Text::tr("Problem")}},
                             call.allRows(load, toJson));
}

Report settlementReport(const Settlement& settlement)
{
    return Report()
        .add("status", Text::tr("Status"), codeOf(settlement.status))
        .add("result", Text::tr("Result"), settlement.result);
}

Report ruleOnPayment(Invocation& call)
{
    return settlementReport(call.await(call.services().unsettled.resolve(
        {call.id<IntentId>("ID"), call["--as"], call["--reference"], call["--reason"]})));
}

Report returnHeldPayment(Invocation& call)
{
    return settlementReport(call.await(call.services().unsettled.giveBack(call.id<IntentId>("ID"))));
}

Report showSandboxCharges(Invocation& call)
{
    const ChargesTaken taken = call.await(call.services().payments.sandboxCharges());
    return Report().add("count", Text::tr("Charges"), taken.count).add("totals", Text::tr("Total"), taken.totals);
}

} // namespace

QList<Command> paymentCommands()
{
    const Parameter payment{"ID", {}, Text::tr("The payment's number"), required};
    const QList<Parameter> ruling{
        payment,
        choiceOf<Ruling::Finding>({"--as", "FINDING", Text::tr("made or not-made"), required}),
        {"--reference", "ID", Text::tr("The gateway's id of a payment that was made")},
        reasonOption()};
    return {{{{"payments"}, Text::tr("Look after card payments")}},
            {{{"payments", "unsettled"}, Text::tr("Ask the gateway about pending payments, and show what is left")},
             showUnsettled},
            {{{"payments", "list"}, Text::tr("List the payments that are pending or in suspense"), {limitOption()}},
             listUnsettled},
            {{{"payments", "resolve"}, Text::tr("Settle a pending payment from the gateway's own records"), ruling},
             ruleOnPayment},
            {{{"payments", "return"}, Text::tr("Refund money in suspense to its card"), {payment}}, returnHeldPayment},
            {{{"sandbox"}, Text::tr("Look inside a sandbox's simulated services")}},
            {{{"sandbox", "charges"}, Text::tr("Show what the simulated gateway took")}, showSandboxCharges}};
}

} // namespace diwan
