#include "services/payments/intents.h"

#include "services/ledger/ledger_checks.h"
#include "services/ledger/posting.h"

#include <QUuid>

namespace diwan {

std::vector<Intent> insertIntents(Transaction& tx, std::vector<Payment> payments, const Claim& claim)
{
    static const Table table{"payment_intent",
                             {"gateway_key", "purpose", "subject", "currency", "amount", "details", "operator",
                              "opened", "status", "claim", "trace"}};

    // Money must never be taken that the ledger would then refuse.
    Totals toBeTaken;
    for (const Payment& payment : payments)
        toBeTaken.add(payment.amount);
    for (const Money& amount : toBeTaken.amounts())
        reserveRoomInLedger(tx, amount);

    const QString& operatorName = tx.context().operatorName();
    const QString trace = tx.context().trace();
    tx.describeAs("intent");
    qint64 id = tx.nextId(table);
    std::vector<Intent> intents;
    std::vector<Values> rows;
    for (Payment& payment : payments) {
        const QString key = QUuid::createUuid().toString(QUuid::WithoutBraces);
        rows.push_back({key, payment.purpose, Value::orNull(payment.subject), payment.amount.currency(),
                        payment.amount.minorUnits(), jsonText(payment.details), operatorName, tx.now(),
                        IntentStatus::Pending, *claim, trace});
        intents.push_back({{id++}, key, std::move(payment), operatorName, claim});
    }
    tx.insertAll(table, rows);
    return intents;
}

bool hasPendingIntent(const Reader& reader, const QString& subject)
{
    return reader.integer("SELECT COUNT(*) FROM payment_intent WHERE subject = ? AND status = 'pending'", {subject})
           > 0;
}

bool isBeingCollected(const Reader& reader, const Claims& claims, IntentId id)
{
    Rows row = reader.query("SELECT claim FROM payment_intent WHERE id = ? AND status = 'pending'", {id});
    return row.next() && claims.isLive(row.text(0));
}

Settlement settlementOf(const Reader& reader, IntentId id)
{
    Rows row = reader.query("SELECT status, result FROM payment_intent WHERE id = ?", {id});
    if (!row.next())
        throw std::logic_error("There is no such payment intent");
    return {row.code<IntentStatus>(0), row.text(1)};
}

void storeSettlement(Transaction& tx, IntentId id, const Settlement& settlement, const QString& gatewayReference)
{
    tx.execute("UPDATE payment_intent SET status = ?, result = ?, gateway_reference = ? WHERE id = ?",
               {settlement.status, settlement.result, Value::orNull(gatewayReference), id});
    tx.publish(PaymentChanged{id});
}

std::vector<Intent> orphanedIntents(const Reader& reader, const Claims& claims, IntentId after, size_t limit)
{
    std::vector<Intent> intents;
    for (Rows rows = reader.query("SELECT id, gateway_key, purpose, currency, amount, details, operator, claim "
                                  "FROM payment_intent WHERE status = 'pending' AND id > ? ORDER BY id",
                                  {after.value});
         intents.size() < limit && rows.next();) {
        if (!claims.isLive(rows.text(7)))
            intents.push_back(
                {{rows.integer(0)}, rows.text(1), {rows.text(2), rows.money(4, 3), rows.json(5)}, rows.text(6)});
    }
    return intents;
}

void takeOver(Transaction& tx, Intent& intent, const Claim& claim)
{
    tx.execute("UPDATE payment_intent SET claim = ? WHERE id = ?", {*claim, intent.id});
    intent.claim = claim;
}

void giveUpClaim(Transaction& tx, const Intent& intent)
{
    tx.execute("UPDATE payment_intent SET claim = '' WHERE id = ? AND claim = ?", {intent.id, *intent.claim});
    tx.publish(PaymentChanged{intent.id});
}

QStringList paymentProblems(const Reader& reader)
{
    return differencesFromLedger(reader, account::suspense,
                                 "SELECT currency, -amount FROM payment_intent WHERE status = 'suspense'");
}

} // namespace diwan
