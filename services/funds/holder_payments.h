// Ties a gift to the zakat fund to the holder whose zakat it pays. Of two ties for one gift, the later stands.
#pragma once

#include "models/keys/id.h"
#include "services/storage/transaction.h"

namespace diwan {

struct HolderPaymentsChanged {};

/// By their id in the imported file, or by one of their accounts. Text that is one holder's id and another's account is
/// refused: "id:" or "account:" before it says which is meant.
PartyId requireHolder(const Reader& reader, const QString& text);
/// With no holder, the gift pays nobody's zakat any more.
void creditHolder(Transaction& tx, DonationId donation, PartyId holder);

/// A query with a row for each tied gift: holder_id, currency, and paid, which is net of refunds.
inline constexpr QLatin1String holderPaymentsSql(
    "SELECT z.holder_id, g.currency, "
    "g.amount - COALESCE((SELECT SUM(amount) FROM refund WHERE donation_id = g.id), 0) AS paid "
    "FROM zakat_payment z JOIN donation g ON g.id = z.donation_id WHERE z.holder_id IS NOT NULL "
    "AND NOT EXISTS (SELECT 1 FROM zakat_payment l WHERE l.donation_id = z.donation_id AND l.id > z.id)");

} // namespace diwan
