// The ledger's reports as tables for a spreadsheet: one header, and then rows that can be summed as they are.
#pragma once

#include "services/files/table_writer.h"
#include "services/ledger/statement_records.h"

namespace diwan {

QList<TableHeading> journalHeadings();
void addJournalRows(TableWriter& table, const ListedEntry& entry); ///< One for each line.

QList<TableHeading> trialBalanceHeadings();
void addTrialBalanceRows(TableWriter& table, const LedgerBalances& balances);

QList<TableHeading> statementHeadings(const LedgerStatement& statement);
void addOpeningRow(TableWriter& table, const LedgerStatement& statement);
void addStatementRow(TableWriter& table, const StatementLine& line);

} // namespace diwan
