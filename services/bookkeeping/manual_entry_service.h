// The operator's own accounts and entries. Thread-safe.
#pragma once

#include "services/bookkeeping/manual_entry.h"
#include "services/ledger/journal_records.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class ManualEntryService {
public:
    ManualEntryService(OperationChain& chain, const JournalSources& sources);
    Q_DISABLE_COPY_MOVE(ManualEntryService)

    Task<LedgerAccount> addAccount(QString title, QString kind);
    Task<ListedEntry> post(ManualEntryRequest request);
    /// Once. The opposite entry has the same date, or the first that is open.
    Task<ListedEntry> reverse(EntryId id, QString reason);

private:
    OperationChain& m_chain;
    const JournalSources& m_sources;
};

JournalSource manualEntrySource();

} // namespace diwan
