#include "services/banking/book_items.h"

#include "models/ledger/journal.h"
#include "services/ledger/bank_matches.h"
#include "services/ledger/undone_imports.h"

namespace diwan {

namespace {

constexpr QLatin1String
    itsBankLines(" FROM journal_line WHERE entry_id = e.id AND account = l.account AND currency = l.currency)");

} // namespace

QString bookItemAmount()
{
    return "(SELECT SUM(amount)" + itsBankLines;
}

QString bookItemIsOpen()
{
    return "NOT EXISTS (SELECT 1 FROM " + standingMatchItems
           + " WHERE i.journal_id = e.id AND i.currency = l.currency) "
             "AND NOT (e.source = 'donation' AND EXISTS (SELECT 1 FROM refund WHERE donation_id = e.source_id AND "
             "undo_id IS NOT NULL)) "
             "AND NOT "
           + reversesImportSql;
}

Listing bookItemListing()
{
    // A transfer between funds has two lines there, and moves nothing.
    return Listing("e.id, e.date, " + bookItemAmount() + ", l.currency, e.source, e.source_id",
                   "journal_entry e CROSS JOIN journal_line l")
        .where("l.entry_id = e.id AND l.account = ?", {account::holding(PaymentMethod::Transfer)})
        .where("l.id = (SELECT MIN(id)" + itsBankLines + " AND " + bookItemAmount() + " <> 0")
        .sortKeys({{"", {"e.date", "e.id", "l.id"}}, {"date", {}}, {"amount", {bookItemAmount()}}});
}

BookItem bookItemIn(const Rows& row)
{
    return {{row.integer(0)}, row.date(1), row.money(2, 3), {row.text(4), row.integer(5)}};
}

void addWords(const Reader& reader, const JournalSources& sources, QList<BookItem>& items)
{
    QList<JournalSources::Key> keys;
    std::ranges::transform(items, std::back_inserter(keys), &BookItem::source);
    for (qsizetype index = 0; const SourceRecord& record : sources.describe(reader, keys))
        items[index++].words = record.words;
}

} // namespace diwan
