// Finds where the ledger disagrees with itself, or with the records behind it.
#pragma once

#include "services/storage/reader.h"

namespace diwan {

/// Entries that do not balance or went into a closed period, and running balances that are not the sum of the journal.
QStringList journalProblems(const Reader& reader);

/// Over all funds, debits positive.
Totals ledgerBalanceOf(const Reader& reader, const QString& account);

QStringList differencesFromLedger(const Reader& reader, const QString& account, const Totals& recorded);
/// The records are summed by `sql`, which gives a currency and an amount, debits positive.
QStringList differencesFromLedger(const Reader& reader, const QString& account, const QString& sql,
                                  const Values& values = {});

} // namespace diwan
