// Recurring gifts in the book. One's state is never stored: it follows from the payment for its next date.
#pragma once

#include "models/donations/recurrence.h"
#include "models/keys/id.h"
#include "models/money/money.h"
#include "models/paging/page.h"
#include "services/storage/transaction.h"

namespace diwan {

using RecurringId = Id<struct RecurringTag>;

enum class RecurringState {
    Active,
    Collecting,
    Declined, ///< Nothing more is collected until an operator tries again or skips the date.
    Paused, ///< Its fund is closed.
    Finished,
    Cancelled,
};
template <>
inline constexpr std::array codes<RecurringState>{"active", "collecting", "declined",
                                                  "paused", "finished",   "cancelled"};

struct RecurringGift {
    RecurringId id;
    PartyId donor;
    QString donorName;
    QString fund;
    Money amount;
    QString card;
    Recurrence recurrence;
    int passed = 0; ///< Dates that were collected or skipped.
    qint64 collected = 0;
    QDate nextDue; ///< Not valid once it is finished or cancelled.
    RecurringState state = RecurringState::Active;
    QString fundTitle;
    QDate fundReopened; ///< Dates before this are passed over.
    qint64 retries = 0;
    QString problem; ///< Why it was declined.
};

struct RecurringChanged {};

RecurringId insertRecurring(Transaction& tx, const RecurringGift& gift);
RecurringGift loadRecurring(const Reader& reader, RecurringId id); ///< Refuses an unknown one.
/// It also sorts by donor, amount and next.
Page<RecurringGift> listRecurring(const Reader& reader, bool onlyDeclined, const PageRequest& page);
/// Up to 500 that have a date to collect, after `after`.
std::vector<RecurringId> dueRecurring(const Reader& reader, QDate today, RecurringId after);

/// Goes on to its next date, and lets go of the payment for this one.
void passDueDate(Transaction& tx, const RecurringGift& gift);

/// Gifts that differ from their audit entries. Their rows change as they are collected, so they cannot be sealed.
QStringList recurringProblems(const Reader& reader);

} // namespace diwan
