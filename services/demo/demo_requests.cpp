#include "services/demo/demo_requests.h"

#include "services/demo/made_up.h"
#include "services/donations/donation_register.h"
#include "services/donations/refund_service.h"
#include "services/funds/fund_service.h"
#include "services/zakat/payout_service.h"

namespace diwan {

namespace {

Task<> askAsSystem(const Services* services, Task<> request)
{
    try {
        co_await services->runtime.io.run("demo.request", std::move(request),
                                          CallContext::current().actingFor(systemOperator, Warrant::forOwnWork()));
    } catch (const Error& error) {
        if (error.awaitedApproval() == 0)
            throw;
    }
}

} // namespace

Task<> fillApprovals(const Services* services)
{
    const Page<ListedDonation> gifts =
        co_await services->donationRegister.list({.fund = "sadaqah"}, {.limit = 1, .descending = true});
    for (const ListedDonation& gift : gifts.rows)
        co_await askAsSystem(
            services,
            withoutResult(services->refunds.refund(
                {.donation = gift.receipt, .method = "transfer", .reason = "The donor paid twice by mistake"})));
    co_await askAsSystem(services, withoutResult(services->payouts.payOut({.recipient = MadeUp::person(9'500).name,
                                                                           .recipientClass = "gharimin",
                                                                           .amount = "180",
                                                                           .currency = "USD",
                                                                           .method = "transfer",
                                                                           .note = "A hospital bill"})));
    co_await askAsSystem(
        services,
        withoutResult(services->funds.move(
            {.fund = "waqf", .amount = "320", .currency = "USD", .payee = "Weekend school", .note = "Desks"})));
}

} // namespace diwan
