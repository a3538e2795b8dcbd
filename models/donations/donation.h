// A gift to one of the institution's funds.
#pragma once

#include "models/donations/fund.h"
#include "models/keys/id.h"
#include "models/ledger/journal.h"

namespace diwan {

struct Donation {
    PartyId donor; ///< None for an anonymous gift.
    QString fund;
    Money amount;
    QDate date;
    PaymentMethod method = PaymentMethod::Cash;
    IntentId intent; ///< Of a gift by card.
    PartyId holder; ///< Of accounts, if it pays their zakat.

    [[nodiscard]] JournalEntry journalEntry(DonationId id) const;
};

/// "2026-000123". Each year's receipts are numbered from 1, with no gaps.
QString receiptNumber(int year, qint64 number);

} // namespace diwan
