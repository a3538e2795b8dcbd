// An intent to charge a card: committed before the gateway is asked, with all that is needed to finish after a crash.
#pragma once

#include "services/storage/claims.h"
#include "services/storage/transaction.h"

namespace diwan {

enum class IntentStatus {
    Pending, ///< Whether the money was taken is not known yet.
    Completed,
    Declined,
    Abandoned, ///< The gateway says that it never made the charge.
    Suspense, ///< The money was taken, and could not be applied to its purpose.
};
template <>
inline constexpr std::array codes<IntentStatus>{"pending", "completed", "declined", "abandoned", "suspense"};

struct Payment {
    QString purpose;
    Money amount;
    QJsonObject details; ///< For the completion of its purpose.
    QString subject; ///< If given, it has one pending intent at most.
    QString card; ///< Never stored.
};

struct Intent {
    IntentId id;
    QString gatewayKey;
    Payment payment;
    QString operatorName;
    Claim claim;
};

struct Settlement {
    IntentStatus status = IntentStatus::Pending;
    /// What the completion gave; in suspense, why it could not be applied; if turned away, why.
    QString result;

    /// It was never sent, as by an open breaker. That says nothing about the card.
    [[nodiscard]] bool wasTurnedAway() const { return status == IntentStatus::Abandoned && !result.isEmpty(); }
};

/// An intent was settled, or left pending.
struct PaymentChanged {
    IntentId intent;
};

std::vector<Intent> insertIntents(Transaction& tx, std::vector<Payment> payments, const Claim& claim);
bool hasPendingIntent(const Reader& reader, const QString& subject);
bool isBeingCollected(const Reader& reader, const Claims& claims, IntentId id);
Settlement settlementOf(const Reader& reader, IntentId id);
void storeSettlement(Transaction& tx, IntentId id, const Settlement& settlement, const QString& gatewayReference);

/// Up to `limit` pending intents after `after` whose claims have lapsed. Take them over in the same transaction.
std::vector<Intent> orphanedIntents(const Reader& reader, const Claims& claims, IntentId after, size_t limit);
void takeOver(Transaction& tx, Intent& intent, const Claim& claim);
void giveUpClaim(Transaction& tx, const Intent& intent);

/// Money in suspense that the ledger does not hold as such.
QStringList paymentProblems(const Reader& reader);

} // namespace diwan
