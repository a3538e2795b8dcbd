// An intent to charge or refund a card: committed before the gateway is asked, with all that is needed to finish after
// a crash.
#pragma once

#include "services/storage/claims.h"
#include "services/storage/transaction.h"

namespace diwan {

enum class IntentStatus {
    Pending, ///< Whether the money moved is not known yet.
    Completed,
    Declined,
    Abandoned, ///< The gateway says that it never made the charge.
    Suspense, ///< The money moved, and could not be applied to its purpose.
    Returned, ///< From suspense, to the card.
};
template <>
inline constexpr std::array codes<IntentStatus>{"pending",   "completed", "declined",
                                                "abandoned", "suspense",  "returned"};

/// Among a payment's details: who approved it, for the audit entry of its completion.
inline constexpr QLatin1String signOffDetail("sign_off");

struct Payment {
    QString purpose;
    Money amount;
    QJsonObject details; ///< For the completion of its purpose.
    QString subject; ///< If given, it has one pending intent at most.
    QString card; ///< The gateway's token.
    QString refundOf; ///< In place of a card: the gateway's reference of the charge from which money goes back.
    /// If given, its key is made from this, and so is the same in every copy of the book. It is not stored.
    QString occasion;

    [[nodiscard]] bool isRefund() const { return !refundOf.isEmpty(); }
};

struct Intent {
    IntentId id;
    QString gatewayKey;
    Payment payment;
    QString operatorName;
    QDateTime opened;
    Claim claim;
};

struct Settlement {
    IntentStatus status = IntentStatus::Pending;
    /// What the completion gave; or why it was declined, turned away, or could not be applied.
    QString result;
    bool isRefund = false;

    /// It was never sent, as by an open breaker. That says nothing about the card.
    [[nodiscard]] bool wasTurnedAway() const { return status == IntentStatus::Abandoned && !result.isEmpty(); }
};

/// An intent was settled, or left pending.
struct PaymentChanged {
    IntentId intent;
};

std::vector<Intent> insertIntents(Transaction& tx, std::vector<Payment> payments, const Claim& claim);
Intent loadIntent(const Reader& reader, IntentId id); ///< With no claim. Refuses an unknown one.
IntentId pendingIntentOf(const Reader& reader, const QString& subject);
qint64 countPendingIntents(const Reader& reader);
std::vector<Payment> pendingRefunds(const Reader& reader);
bool isBeingCollected(const Reader& reader, const Claims& claims, IntentId id);
Settlement settlementOf(const Reader& reader, IntentId id);
QString gatewayReferenceOf(const Reader& reader, IntentId id);
void storeSettlement(Transaction& tx, IntentId id, const Settlement& settlement, const QString& gatewayReference);

/// Up to `limit` pending intents after `after` whose claims have lapsed. Take them over in the same transaction.
std::vector<Intent> orphanedIntents(const Reader& reader, const Claims& claims, IntentId after, size_t limit);
void takeOver(Transaction& tx, Intent& intent, const Claim& claim);
void giveUpClaim(Transaction& tx, const Intent& intent, const QString& problem, const QString& gatewayReference);

/// Money in suspense that the ledger does not hold as such, and pending payments that it has not reserved room for.
QStringList paymentProblems(const Reader& reader);

} // namespace diwan
