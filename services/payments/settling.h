// Ends an intent in the book, once, whoever gets to it: the live path, recovery or an operator.
#pragma once

#include "models/errors/error.h"
#include "services/gateways/outside_services.h"
#include "services/payments/intents.h"

namespace diwan {

/// `apply` runs only if the intent is still pending. An approval that comes after it was given up goes to suspense.
Settlement settleOnce(Transaction& tx, const Intent& intent, const std::optional<Charge>& charge,
                      const std::function<Settlement()>& apply);

/// The same for charges that were approved, each with its gateway's reference. It gives their results, or does nothing
/// and gives none if any needs more than its completion.
QStringList completeTogether(Transaction& tx, std::span<const Intent> intents, const QStringList& references,
                             const std::function<QStringList(Transaction&, std::span<const Intent>)>& complete);
Settlement moveToSuspense(Transaction& tx, const Intent& intent, const QString& reason);
QString returnSubject(IntentId held); ///< Of the refund that gives back money in suspense.

/// Why a payment that has not completed gave no result, for the operator and the audit log.
Error whyNotCompleted(const Settlement& settlement);
QJsonObject describeIntent(const Intent& intent); ///< For the audit log.

} // namespace diwan
