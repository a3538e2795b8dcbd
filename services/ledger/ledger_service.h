// Reads the ledger: its chart, balances, journal and statements. Thread-safe.
#pragma once

#include "services/ledger/statement_records.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class LedgerService {
public:
    LedgerService(OperationChain& chain, const JournalSources& sources);

    [[nodiscard]] const JournalSources& sources() const { return m_sources; }

    Task<Chart> chart();
    /// At the end of a day, as typed; by default, of all that has been posted.
    Task<LedgerBalances> balances(QString date = {});
    Task<Page<ListedEntry>> journal(JournalQuery query, PageRequest page);
    Task<EntryDetails> entry(EntryId id);
    /// With its first lines, from the same snapshot.
    Task<std::pair<LedgerStatement, Page<StatementLine>>> statement(StatementQuery query, PageRequest page);
    Task<Page<StatementLine>> statementLines(StatementQuery query, PageRequest page);

private:
    OperationChain& m_chain;
    const JournalSources& m_sources;
};

/// The day of a trial balance, as typed. By default it is today, or the journal's last day if the clock is behind that.
QDate trialBalanceDay(const Reader& reader, const QString& date, const ValidationContext& context);

} // namespace diwan
