// The ledger's reports as documents to print.
#pragma once

#include "services/documents/document.h"
#include "services/ledger/statement_records.h"

namespace diwan {

/// An amount in the column of debits, and in that of credits: empty if it belongs in the other.
QString formatDebit(const Money& amount);
QString formatCredit(const Money& amount);
/// An account's balance with its side, "1,250.00 Cr"; a fund's with its sign.
QString formatBalance(const Money& balance, bool isOfFund);

Document trialBalancePaper(const LedgerBalances& balances);
Document journalPaper(const JournalQuery::Valid& query, const Chart& chart, const QList<ListedEntry>& entries);
Document ledgerStatementPaper(const LedgerStatement& statement, const QList<StatementLine>& lines);

} // namespace diwan
