// The bank's statements and entries in the book.
#pragma once

#include "models/paging/page.h"
#include "services/banking/bank_entry.h"
#include "services/banking/bank_statement.h"
#include "services/imports/import_undo.h"
#include "services/storage/listing.h"

namespace diwan {

/// Statements were imported or undone, or entries matched or unmatched.
struct BankChanged {};

/// For SQL: the import of that row, a statement or an entry, has not been undone.
QString importStands(const QString& row);

/// Adds it, unless the book has the very same one. Gives its id.
qint64 findOrAddStatement(Transaction& tx, const BankStatement& statement, JobId job);
/// Of those that stand, as `s`.
Listing statementListing();
BankStatement statementIn(const Rows& row);
QList<BankStatement> allOf(const Reader& reader, const Listing& statements);

struct NewBankEntry {
    BankEntry entry;
    qint64 statement = 0;
    qint64 likeness = 0;
};
void insertBankEntries(Transaction& tx, std::span<const NewBankEntry> entries, JobId job);
/// Of those that stand, as `b`, with their texts as `x`.
Listing bankEntryListing();
BankEntry bankEntryIn(const Rows& row);
BankEntry requireBankEntry(const Reader& reader, BankEntryId id);

ImportReversal statementReversal();

} // namespace diwan
