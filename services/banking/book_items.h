// The book's side of a reconciliation: each journal entry that moved the bank account, with what it moved.
#pragma once

#include "models/paging/page.h"
#include "services/ledger/journal_records.h"
#include "services/ledger/journal_sources.h"
#include "services/storage/listing.h"

namespace diwan {

struct BookItem {
    EntryId id;
    QDate date;
    Money amount; ///< Money in is positive.
    JournalSources::Key source;
    QString words;
};

/// Over `journal_entry e`, and `l`, its first line on the bank account in each currency.
Listing bookItemListing();
BookItem bookItemIn(const Rows& row); ///< With no words yet.
void addWords(const Reader& reader, const JournalSources& sources, QList<BookItem>& items);

// For conditions on that listing.
QString bookItemAmount();
/// It is not matched, and is neither a gift whose import was undone nor its reversal.
QString bookItemIsOpen();

} // namespace diwan
