#include "app/cli/commands.h"
#include "services/payments/payment_service.h"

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

Report showSandboxCharges(Invocation& call)
{
    const ChargesTaken taken = call.await(call.services().payments.sandboxCharges());
    return Report().add("count", Text::tr("Charges"), taken.count).add("totals", Text::tr("Total"), taken.totals);
}

} // namespace

QList<Command> paymentCommands()
{
    return {{{{"payments"}, Text::tr("Look after card payments")}},
            {{{"payments", "unsettled"}, Text::tr("Ask the gateway about pending payments, and show what is left")},
             showUnsettled},
            {{{"sandbox"}, Text::tr("Look inside a sandbox's simulated services")}},
            {{{"sandbox", "charges"}, Text::tr("Show what the simulated gateway took")}, showSandboxCharges}};
}

} // namespace diwan
