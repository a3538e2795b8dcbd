#include "services/demo/demo_desk.h"

#include "models/calendar/dates.h"
#include "services/demo/made_up.h"
#include "services/donations/batch_service.h"
#include "services/donations/recurring_service.h"
#include "services/donations/refund_service.h"
#include "services/funds/fund_service.h"
#include "services/gateways/simulated_gateway.h"
#include "services/runtime/runtime.h"

namespace diwan {

namespace {

struct Campaign {
    QString name;
    QString purpose;
    int target;
    int gifts;
};

Task<> runCampaign(const Services* services, MadeUp* madeUp, Campaign campaign)
{
    const QDate today = services->runtime.clock.today();
    const Fund fund = co_await services->funds.add({.name = campaign.name,
                                                    .purpose = campaign.purpose,
                                                    .target = QString::number(campaign.target),
                                                    .currency = "USD"});
    BatchRequest tray{.count = QString::number(campaign.gifts), .currency = "USD", .date = isoText(today.addDays(-40))};
    int total = 0;
    for (int number = 0; number < campaign.gifts; ++number) {
        const int dollars = 50 * madeUp->between(1, 12);
        total += dollars;
        tray.lines +=
            BatchLine{{}, QString::number(dollars), fund.code, QString::number(madeUp->between(100'000, 999'999))};
    }
    tray.total = QString::number(total);
    const BatchRecorded recorded = co_await services->batches.record(tray);
    co_await services->refunds.refund(
        {.donation = recorded.receipts.first(), .amount = "25", .reason = "The cheque was for less"});
    co_await services->funds.move({.fund = fund.code,
                                   .amount = QString::number(total / 3),
                                   .currency = "USD",
                                   .date = isoText(today.addDays(-12)),
                                   .payee = "Crescent Supplies",
                                   .note = campaign.purpose});
}

Task<> letWaqfEarn(const Services* services)
{
    const QDate today = services->runtime.clock.today();
    co_await services->funds.move({.kind = MovementKind::Return,
                                   .fund = "waqf",
                                   .amount = "2400",
                                   .currency = "USD",
                                   .date = isoText(today.addDays(-30)),
                                   .note = "Rent of the shop"});
    co_await services->funds.move({.fund = "waqf",
                                   .amount = "1500",
                                   .currency = "USD",
                                   .date = isoText(today.addDays(-20)),
                                   .payee = "Weekend school",
                                   .note = "Books"});
}

Task<> addRecurringGifts(const Services* services, MadeUp* madeUp)
{
    constexpr int count = 12;
    for (int number = 1; number <= count; ++number) {
        Person donor = MadeUp::person(number);
        // As if typed in a hurry, so that there are duplicates to find.
        if (number % 4 == 0)
            donor.name = donor.name.left(1) + ". " + donor.name.section(u' ', 1);
        co_await services->recurring.add(
            {.donor = donor,
             .amount = QString::number(5 * madeUp->between(2, 20)),
             .currency = "USD",
             .card = codeOf(SandboxCard::Ok),
             .every = codeOf(number % 5 == 0 ? Every::Week : Every::Month),
             .firstDue = isoText(services->runtime.clock.today().addDays(2 * qint64(number)))});
    }
}

} // namespace

Task<> fillDonationDesk(const Services* services, quint32 seed)
{
    MadeUp madeUp(seed);
    co_await runCampaign(services, &madeUp, {"Winter Appeal", "Blankets and fuel", 20'000, 40});
    co_await runCampaign(services, &madeUp, {"Water Wells", "Drilling and pumps", 30'000, 24});
    co_await letWaqfEarn(services);
    co_await addRecurringGifts(services, &madeUp);
}

} // namespace diwan
