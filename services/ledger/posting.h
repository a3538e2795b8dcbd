// Writes to the journal, and keeps each account's running balance beside it.
#pragma once

#include "models/ledger/journal.h"
#include "services/storage/transaction.h"

namespace diwan {

/// An entry with no lines is left out. One that does not balance is a bug, and undoes the transaction. One that is
/// dated in a closed period is refused: date money that has already moved with inOpenPeriod().
void postToLedger(Transaction& tx, std::span<const JournalEntry> entries);
void postToLedger(Transaction& tx, const JournalEntry& entry);

/// All debits ever made in a currency fit 64 bits, so that no sum of its amounts can overflow, in C++ or in SQL.
/// Refuses debits that would pass that.
void requireRoomInLedger(const Reader& reader, const Money& debits);

/// Keeps room for money that is on its way, which no other posting can then use. Release it before posting that money.
void reserveRoomInLedger(Transaction& tx, const Money& debits);
void releaseRoomInLedger(Transaction& tx, const Money& debits);

QStringList fundCodes(const Reader& reader);

} // namespace diwan
