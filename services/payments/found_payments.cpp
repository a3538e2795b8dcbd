#include "services/payments/found_payments.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/payments/settling.h"

#include <QUuid>

namespace diwan {

namespace {

/// The same for all payments on one card, or refunds of one charge. The card's token itself is not kept.
QString foundSubject(const Payment& payment)
{
    const QString owner = payment.isRefund() ? payment.refundOf : payment.card;
    return "found:" + QUuid::createUuidV5({}, owner).toString(QUuid::WithoutBraces);
}

void changeKey(Transaction& tx, Intent& intent, const QString& key)
{
    tx.execute("UPDATE payment_intent SET gateway_key = ? WHERE id = ?", {key, intent.id});
    intent.gatewayKey = key;
}

/// The latest intent under which the key's money is in the ledger.
IntentId bookedUnder(const Reader& reader, const QString& key)
{
    return {reader.integer("SELECT MAX(id) FROM payment_intent WHERE gateway_key = ? "
                           "AND status IN ('completed', 'suspense', 'returned')",
                           {key})};
}

QString unclaimedFoundKey(const Reader& reader, const Payment& payment)
{
    Rows row = reader.query(
        "SELECT gateway_key FROM payment_intent f WHERE status = 'suspense' AND subject = ? AND amount = ? "
        "AND currency = ? AND NOT EXISTS (SELECT 1 FROM payment_intent i WHERE i.gateway_key = f.gateway_key "
        "AND i.status = 'pending') ORDER BY id LIMIT 1",
        {foundSubject(payment), payment.amount.minorUnits(), payment.amount.currency()});
    return row.next() ? row.text(0) : QString();
}

} // namespace

bool accountFor(Transaction& tx, const ListedPayment& listed, const Claim& claim)
{
    if (bookedUnder(tx, listed.key))
        return true;
    if (listed.isProcessing
        || tx.integer("SELECT id FROM payment_intent WHERE gateway_key = ? AND status = 'pending'", {listed.key})
               != 0) {
        return false;
    }
    Payment payment{foundPurpose, listed.amount, {}, {}, listed.card, listed.refundOf};
    payment.subject = foundSubject(payment);
    Intent intent = insertIntents(tx, {payment}, claim).front();
    changeKey(tx, intent, listed.key);
    tx.execute("UPDATE payment_intent SET opened = ? WHERE id = ?", {listed.made, intent.id});
    const QString reason =
        payment.isRefund()
            ? Text::tr("The gateway made this refund of %1 after the backup that was restored.").arg(listed.refundOf)
            : Text::tr("The gateway made this charge, %1, after the backup that was restored.").arg(listed.reference);
    settleOnce(tx, intent, Charge{ChargeStatus::Approved, listed.reference},
               [&] { return moveToSuspense(tx, intent, reason); });
    return true;
}

void matchWithFound(Transaction& tx, std::vector<Intent>& intents)
{
    if (tx.integer("SELECT id FROM restoration LIMIT 1") == 0)
        return;
    for (Intent& intent : intents) {
        if (!intent.payment.occasion.isEmpty())
            continue;
        if (const QString key = unclaimedFoundKey(tx, intent.payment); !key.isEmpty()) {
            changeKey(tx, intent, key);
            // As with any occasion, the gateway is asked before anything is sent.
            intent.payment.occasion = key;
        }
    }
}

QString whyHeldBack(const Reader& reader, const Intent& intent)
{
    if (bookedUnder(reader, intent.gatewayKey))
        return {};
    if (reader.integer("SELECT id FROM restoration WHERE asked IS NULL LIMIT 1") != 0)
        return Text::tr("The book was restored, and the gateway has yet to say what it took since the backup.");
    if (const qint64 held = reader.integer("SELECT id FROM payment_intent WHERE status = 'suspense' AND subject = ?",
                                           {foundSubject(intent.payment)})) {
        return Text::tr("Payment %1 from this card was found after a restore, and is still in suspense.").arg(held);
    }
    return {};
}

QString takeFromSuspense(Transaction& tx, const Intent& intent)
{
    const IntentId id = bookedUnder(tx, intent.gatewayKey);
    if (!id)
        return {};
    const Intent found = loadIntent(tx, id);
    if (found.payment.purpose != foundPurpose || settlementOf(tx, id).status != IntentStatus::Suspense)
        return Text::tr("Its money was already booked or returned, as payment %1.").arg(id.value);
    if (pendingIntentOf(tx, returnSubject(id)))
        throw Error::failed("pending", Text::tr("Its money is being returned, as payment %1.").arg(id.value));

    const Money& amount = found.payment.amount;
    JournalEntry entry{inOpenPeriod(tx, tx.now().toLocalTime().date()), "payment_intent", id.value};
    postToLedger(tx, entry.move(found.payment.isRefund() ? -amount : amount, account::suspense,
                                account::holding(PaymentMethod::Card)));
    storeSettlement(tx, id, {IntentStatus::Completed}, {});
    QJsonObject arguments = describeIntent(found);
    arguments.insert("applied_to", intent.id.value);
    auditSuccess(tx, "payments.apply", arguments);
    return {};
}

} // namespace diwan
