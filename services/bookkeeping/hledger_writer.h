// Writes the journal as hledger reads it, an entry at a time. For one thread at a time; it blocks.
#pragma once

#include "services/ledger/chart_records.h"
#include "services/ledger/journal_records.h"

class QIODevice;

namespace diwan {

class HledgerWriter {
public:
    /// Declares the decimal mark, each currency's decimals and each account, so that hledger guesses nothing.
    HledgerWriter(QIODevice& device, const Chart& chart, const QList<Currency>& currencies);

    /// For a journal that begins the day after these balances.
    void bringForward(const LedgerBalances& balances);
    void add(const ListedEntry& entry);

private:
    QIODevice& m_device;
};

} // namespace diwan
