// What a contract puts in the journal. Nothing is posted by event: the ledger is always brought to what a replay says,
// so that a backdated payment or a reversal also corrects whatever followed from it.
#pragma once

#include "models/contracts/contract.h"
#include "models/contracts/flows.h"

namespace diwan {

/// All that the ledger holds for it by the end of a day.
Flows bookedOn(const Contract& contract, QDate day);

/// The entries that its last event makes, by date and with no source. `before` is the contract without that event.
std::vector<JournalEntry> entriesForLastEvent(const Contract& before, const Contract& after);

struct Earning {
    QDate date;
    Money amount;
};

/// The profit that the ledger lacks up to a day: for each month's end, so that it falls in its own period, and the day.
QList<Earning> earningsUpTo(const Contract& contract, QDate day);

} // namespace diwan
