#include "services/drills/aftermath.h"

#include "models/errors/text.h"
#include "models/ledger/journal.h"
#include "services/ledger/ledger_service.h"
#include "services/notices/notice_service.h"
#include "services/oversight/policy_service.h"
#include "services/payments/payment_service.h"

#include <algorithm>

namespace diwan {

namespace {

Task<qint64> countNotices(const Services* services, QList<NoticeStatus> statuses)
{
    co_return (co_await services->notices.list({std::move(statuses)}, {.limit = 0})).total;
}

QString listOfAmounts(const Totals& totals)
{
    QStringList amounts;
    for (const Money& amount : totals.amounts())
        amounts += amount.toStringWithCode();
    return amounts.isEmpty() ? Text::tr("nothing") : amounts.join(", ");
}

} // namespace

Task<bool> catchUp(const Services* services)
{
    const auto isResting = [](const OutsideServiceReport& service) {
        return service.name != "price_feed" && service.status.breaker.state == BreakerState::Open;
    };
    if (std::ranges::any_of(services->policies.outsideServices(), isResting))
        co_return false;

    const bool hasPending = (co_await services->payments.unsettled()).pending.count > 0;
    if (hasPending)
        co_await services->payments.recover();
    if (co_await countNotices(services, {NoticeStatus::Failed}) > 0)
        co_await services->notices.retry();
    const qint64 unsent =
        co_await countNotices(services, {NoticeStatus::Queued, NoticeStatus::Sending, NoticeStatus::Failed});
    co_return !hasPending && unsent == 0;
}

QString CardMoney::difference() const
{
    return Text::tr("The gateway took %1, but the ledger holds %2 from cards.")
        .arg(listOfAmounts(atGateway.totals), listOfAmounts(inLedger));
}

Task<CardMoney> countCardMoney(const Services* services)
{
    CardMoney money{co_await services->payments.sandboxCharges()};
    const LedgerBalances balances = co_await services->ledger.balances();
    for (const AccountBalance& each : balances.accounts) {
        if (each.account == account::holding(PaymentMethod::Card))
            money.inLedger.add(each.balance);
    }
    co_return money;
}

} // namespace diwan
