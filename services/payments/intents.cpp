#include "services/payments/intents.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/ledger/ledger_checks.h"
#include "services/ledger/posting.h"

#include <QUuid>

namespace diwan {

namespace {

Rows queryIntents(const Reader& reader, const QString& condition, const Values& values = {})
{
    return reader.query("SELECT id, gateway_key, purpose, currency, amount, details, subject, card, refund_of, "
                        "operator, opened, claim FROM payment_intent WHERE "
                            + condition,
                        values);
}

Intent intentIn(const Rows& row)
{
    return {{row.integer(0)},
            row.text(1),
            {row.text(2), row.money(4, 3), row.json(5), row.text(6), row.text(7), row.text(8)},
            row.text(9),
            row.time(10)};
}

/// A UUID of version 7. They rise with time, so a commit writes the end of their index and not pages all over it.
QUuid newKeyAt(const QDateTime& time)
{
    const auto milliseconds = quint64(time.toMSecsSinceEpoch());
    QUuid key = QUuid::createUuid();
    key.data1 = uint(milliseconds >> 16);
    key.data2 = ushort(milliseconds);
    key.data3 = ushort(0x7000 | (key.data3 & 0x0FFF));
    return key;
}

} // namespace

std::vector<Intent> insertIntents(Transaction& tx, std::vector<Payment> payments, const Claim& claim)
{
    static const Table table{"payment_intent",
                             {"gateway_key", "purpose", "subject", "currency", "amount", "details", "operator",
                              "opened", "status", "claim", "trace", "card", "refund_of"}};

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
        const QUuid uuid = payment.occasion.isEmpty() ? newKeyAt(tx.now()) : QUuid::createUuidV5({}, payment.occasion);
        if (!tx.signOff().isEmpty())
            payment.details.insert(signOffDetail, tx.signOff());
        const QString key = uuid.toString(QUuid::WithoutBraces);
        rows.push_back({key, payment.purpose, Value::orNull(payment.subject), payment.amount.currency(),
                        payment.amount.minorUnits(), jsonText(payment.details), operatorName, tx.now(),
                        IntentStatus::Pending, *claim, trace, Value::orNull(payment.card),
                        Value::orNull(payment.refundOf)});
        intents.push_back({{id++}, key, std::move(payment), operatorName, tx.now(), claim});
    }
    tx.insertAll(table, rows);
    return intents;
}

IntentId pendingIntentOf(const Reader& reader, const QString& subject)
{
    return {reader.integer("SELECT id FROM payment_intent WHERE subject = ? AND status = 'pending'", {subject})};
}

Intent loadIntent(const Reader& reader, IntentId id)
{
    Rows row = queryIntents(reader, "id = ?", {id});
    if (!row.next())
        throw Error::refused("unknown-payment", Text::tr("There is no card payment %1.").arg(id.value));
    return intentIn(row);
}

qint64 countPendingIntents(const Reader& reader)
{
    return reader.integer("SELECT COUNT(*) FROM payment_intent WHERE status = 'pending'");
}

std::vector<Payment> pendingRefunds(const Reader& reader)
{
    std::vector<Payment> refunds;
    for (Rows rows = queryIntents(reader, "status = 'pending' AND refund_of IS NOT NULL"); rows.next();)
        refunds.push_back(intentIn(rows).payment);
    return refunds;
}

QString gatewayReferenceOf(const Reader& reader, IntentId id)
{
    Rows row = reader.query("SELECT gateway_reference FROM payment_intent WHERE id = ?", {id});
    return row.next() ? row.text(0) : QString();
}

bool isBeingCollected(const Reader& reader, const Claims& claims, IntentId id)
{
    Rows row = reader.query("SELECT claim FROM payment_intent WHERE id = ? AND status = 'pending'", {id});
    return row.next() && claims.isLive(reader, row.text(0));
}

Settlement settlementOf(const Reader& reader, IntentId id)
{
    Rows row = reader.query("SELECT status, result, refund_of FROM payment_intent WHERE id = ?", {id});
    if (!row.next())
        throw std::logic_error("There is no such payment intent");
    return {row.code<IntentStatus>(0), row.text(1), !row.isNull(2)};
}

// The card's token is needed only to ask the gateway, so it is kept no longer.
void storeSettlement(Transaction& tx, IntentId id, const Settlement& settlement, const QString& gatewayReference)
{
    tx.execute("UPDATE payment_intent SET status = ?, result = ?, gateway_reference = ?, card = NULL WHERE id = ?",
               {settlement.status, settlement.result, Value::orNull(gatewayReference), id});
    tx.publish(PaymentChanged{id});
}

std::vector<Intent> orphanedIntents(const Reader& reader, const Claims& claims, IntentId after, size_t limit)
{
    std::vector<Intent> intents;
    for (Rows rows = queryIntents(reader, "status = 'pending' AND id > ? ORDER BY id", {after.value});
         intents.size() < limit && rows.next();) {
        if (!claims.isLive(reader, rows.text(11)))
            intents.push_back(intentIn(rows));
    }
    return intents;
}

void takeOver(Transaction& tx, Intent& intent, const Claim& claim)
{
    tx.execute("UPDATE payment_intent SET claim = ? WHERE id = ?", {*claim, intent.id});
    intent.claim = claim;
}

void giveUpClaim(Transaction& tx, const Intent& intent, const QString& problem, const QString& gatewayReference)
{
    tx.execute("UPDATE payment_intent SET claim = '', problem = ?, gateway_reference = COALESCE(?, gateway_reference) "
               "WHERE id = ? AND claim = ?",
               {problem, Value::orNull(gatewayReference), intent.id, *intent.claim});
    tx.publish(PaymentChanged{intent.id});
}

QStringList paymentProblems(const Reader& reader)
{
    QStringList problems =
        differencesFromLedger(reader, account::suspense,
                              "SELECT currency, CASE WHEN refund_of IS NULL THEN -amount ELSE amount END "
                              "FROM payment_intent WHERE status = 'suspense'");
    for (Rows rows =
             reader.query("SELECT currency FROM (SELECT currency, amount FROM payment_intent WHERE status = 'pending' "
                          "UNION ALL SELECT currency, -amount FROM ledger_reserve) AS held "
                          "GROUP BY currency HAVING SUM(amount) <> 0");
         rows.next();) {
        problems += Text::tr("The pending card payments in %1 differ from what the ledger has reserved for them.")
                        .arg(rows.text(0));
    }
    return problems;
}

} // namespace diwan
