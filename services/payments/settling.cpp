#include "services/payments/settling.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/payments/found_payments.h"

namespace diwan {

namespace {

Error whyNotRefunded(const Settlement& settlement)
{
    switch (settlement.status) {
    case IntentStatus::Declined:
    case IntentStatus::Abandoned: {
        const QString summary =
            Text::tr("The gateway did not make the refund. No money moved. %1").arg(settlement.result).trimmed();
        return settlement.status == IntentStatus::Declined ? Error::refused("declined", summary)
                                                           : Error::failed("not-refunded", summary);
    }
    case IntentStatus::Suspense:
        return Error::failed("suspense", Text::tr("The card was refunded, but that could not be recorded against its "
                                                  "payment, and is held in suspense. %1")
                                             .arg(settlement.result));
    default:
        return Error::failed("pending", Text::tr("The refund is not confirmed yet. Do not make it again: Diwan will "
                                                 "ask the gateway, and record what it did."));
    }
}

} // namespace

Settlement settleOnce(Transaction& tx, const Intent& intent, const std::optional<Charge>& charge,
                      const std::function<Settlement()>& apply)
{
    Settlement settlement = settlementOf(tx, intent.id);
    const bool isApproved = charge && charge->status == ChargeStatus::Approved;
    if (settlement.status == IntentStatus::Pending) {
        releaseRoomInLedger(tx, intent.payment.amount);
        tx.setSignOff(intent.payment.details[signOffDetail].toObject());
        const QString whySpent = isApproved ? takeFromSuspense(tx, intent) : QString();
        settlement = whySpent.isEmpty() ? apply() : Settlement{IntentStatus::Declined, whySpent};
        tx.describeAs("payment." + codeOf(settlement.status));
        storeSettlement(tx, intent.id, settlement, charge ? charge->reference : QString());
    } else if (settlement.status == IntentStatus::Abandoned && isApproved && takeFromSuspense(tx, intent).isEmpty()) {
        // Its claim was lost on the way, as when the lock file is deleted. It may have been paid again since.
        settlement = moveToSuspense(tx, intent, Text::tr("Another process had given the payment up."));
        storeSettlement(tx, intent.id, settlement, charge->reference);
    }
    settlement.isRefund = intent.payment.isRefund();
    return settlement;
}

QStringList completeTogether(Transaction& tx, std::span<const Intent> intents, const QStringList& references,
                             const std::function<QStringList(Transaction&, std::span<const Intent>)>& complete)
{
    Values keys;
    Totals reserved;
    for (const Intent& intent : intents) {
        keys.emplace_back(intent.gatewayKey);
        reserved.add(intent.payment.amount);
    }
    bool isAnyKeyUsed = false;
    tx.queryEach("SELECT 1 FROM payment_intent WHERE status <> 'pending' AND gateway_key IN (%1)", {}, keys,
                 [&isAnyKeyUsed](const Rows&) { isAnyKeyUsed = true; });
    if (intents.empty() || isAnyKeyUsed)
        return {};
    for (const Money& amount : reserved.amounts())
        releaseRoomInLedger(tx, amount);
    const QStringList results = complete(tx, intents);
    for (qsizetype index = 0; const Intent& intent : intents) {
        storeSettlement(tx, intent.id, {IntentStatus::Completed, results.at(index)}, references.at(index));
        ++index;
    }
    return results;
}

Settlement moveToSuspense(Transaction& tx, const Intent& intent, const QString& reason)
{
    tx.describeAs("payment.suspense");
    const Payment& payment = intent.payment;
    JournalEntry entry{inOpenPeriod(tx, tx.now().toLocalTime().date()), "payment_intent", intent.id.value};
    postToLedger(tx, entry.move(payment.isRefund() ? -payment.amount : payment.amount,
                                account::holding(PaymentMethod::Card), account::suspense));
    Settlement settlement{IntentStatus::Suspense, reason, payment.isRefund()};
    auditFailure(tx, "payments.suspense", describeIntent(intent), whyNotCompleted(settlement));
    return settlement;
}

QString returnSubject(IntentId held)
{
    return "payment:" + QString::number(held.value);
}

Error whyNotCompleted(const Settlement& settlement)
{
    if (settlement.isRefund)
        return whyNotRefunded(settlement);
    switch (settlement.status) {
    case IntentStatus::Declined:
        return Error::refused(
            "declined", Text::tr("The card was declined. No money was taken. %1").arg(settlement.result).trimmed());
    case IntentStatus::Abandoned:
        if (settlement.wasTurnedAway())
            return Error::failed("not-charged", Text::tr("No money was taken. %1").arg(settlement.result));
        return Error::failed("not-charged", Text::tr("The charge did not reach the card gateway. No money was taken, "
                                                     "so it is safe to try again."));
    case IntentStatus::Suspense:
        return Error::failed("suspense", Text::tr("The card was charged, but the money could not be applied, and is "
                                                  "held in suspense. %1")
                                             .arg(settlement.result));
    case IntentStatus::Returned:
        return Error::refused("returned", Text::tr("The card was charged, and the money has been returned to it."));
    default:
        return Error::failed("pending", Text::tr("It is not known yet whether the card was charged. Do not charge it "
                                                 "again: Diwan will ask the gateway, and record what it took."));
    }
}

QJsonObject describeIntent(const Intent& intent)
{
    return {{"intent", intent.id.value},
            {"purpose", intent.payment.purpose},
            {"amount", intent.payment.amount.toString()},
            {"currency", intent.payment.amount.currency().code()}};
}

} // namespace diwan
