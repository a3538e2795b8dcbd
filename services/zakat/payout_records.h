// Payouts of zakat in the book, and the limits on them.
#pragma once

#include "services/zakat/payout_requests.h"

namespace diwan {

using PayoutId = Id<struct PayoutTag>;

struct ListedPayout {
    PayoutId id;
    RecipientId recipient;
    Payout payout;
    PayoutId reverses;
    bool isReversed = false;
    RecipientClass usualClass = RecipientClass::Fuqara; ///< In the register.
};

/// With its journal entry.
PayoutId insertPayout(Transaction& tx, RecipientId recipient, const Payout& payout, PayoutId reverses = {});
/// `text` is part of a recipient's name or of a note. It sorts by date, recipient and amount.
Page<ListedPayout> listPayouts(const Reader& reader, const QString& text, const PageRequest& page);
ListedPayout requirePayout(const Reader& reader, PayoutId id);

/// What administrators may yet be paid on `date`: their share of all zakat received and not refunded, less what they
/// have had. An earlier date must also leave room for their later payouts.
Money amilRoom(const Reader& reader, Currency currency, Decimal capPercent, QDate date, QDate today);

/// Classes whose payouts in the ledger are not the sum of their records.
QStringList payoutProblems(const Reader& reader);

} // namespace diwan
