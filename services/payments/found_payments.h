// Charges and refunds that the gateway made, and that a restored book had forgotten. Each waits in suspense, until it
// is returned or the payment that it was for is made again. A key of the gateway's is booked once.
#pragma once

#include "services/gateways/gateway_listing.h"
#include "services/payments/intents.h"

namespace diwan {

inline constexpr QLatin1String foundPurpose("found");

/// Puts it in suspense, unless the book has it. False while it is not known how it, or its intent, will end.
bool accountFor(Transaction& tx, const ListedPayment& listed, const Claim& claim);

/// Gives each new intent the key of a found payment of its card and amount, so that it moves no money again.
void matchWithFound(Transaction& tx, std::vector<Intent>& intents);

/// Why a scheduled charge must not be sent, since it may have been made under another key; or nothing.
QString whyHeldBack(const Reader& reader, const Intent& intent);

/// For an intent that the gateway approved: takes its money out of suspense, if it was found before. It gives a reason
/// if that money has gone to something else.
QString takeFromSuspense(Transaction& tx, const Intent& intent);

} // namespace diwan
