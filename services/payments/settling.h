// Ends an intent in the book, once, whoever gets to it: the live path, recovery or an operator.
#pragma once

#include "models/errors/error.h"
#include "services/gateways/outside_services.h"
#include "services/payments/intents.h"

namespace diwan {

/// `apply` runs only if the intent is still pending. An approval that comes after it was given up goes to suspense.
Settlement settleOnce(Transaction& tx, const Intent& intent, const std::optional<Charge>& charge,
                      const std::function<Settlement()>& apply);
Settlement moveToSuspense(Transaction& tx, const Intent& intent, const QString& reason);
QString returnSubject(IntentId held); ///< Of the refund that gives back money in suspense.

/// Why a payment that has not completed gave no result, for the operator and the audit log.
Error whyNotCompleted(const Settlement& settlement);
QJsonObject describeIntent(const Intent& intent); ///< For the audit log.

} // namespace diwan
