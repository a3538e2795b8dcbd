#include "services/banking/match_records.h"

#include "models/errors/text.h"
#include "services/banking/bank_records.h"
#include "services/ledger/bank_matches.h"

namespace diwan {

namespace {

const Table& matchTable()
{
    static const Table table{"bank_match", {"ground", "reverses"}};
    return table;
}

MatchId matchHolding(const Reader& reader, BankEntryId entry)
{
    return {reader.integer("SELECT match_id FROM " + standingMatchItems + " WHERE i.entry_id = ?", {entry})};
}

void requireEqualSides(const MatchSides& sides)
{
    Totals difference;
    for (const BankEntry& entry : sides.entries)
        difference.add(entry.amount);
    for (const BookItem& item : sides.items)
        difference.add(-item.amount);
    const QList<Money> amounts = difference.amounts();
    if (amounts.size() != 1)
        throw Error::refused("unequal-sides", Text::tr("A match needs entries of one currency."));
    if (!amounts.first().isZero()) {
        throw Error::refused("unequal-sides",
                             Text::tr("The bank's side less the book's is %1. A match needs them equal.")
                                 .arg(amounts.first().toStringWithCode()));
    }
}

} // namespace

QString bankEntryIsOpen()
{
    return "NOT EXISTS (SELECT 1 FROM " + standingMatchItems + " WHERE i.entry_id = b.id)";
}

BankEntry requireOpenEntry(const Reader& reader, BankEntryId id)
{
    if (const MatchId match = matchHolding(reader, id)) {
        throw Error::refused("already-matched",
                             Text::tr("Entry %1 is already in match %2.").arg(id.value).arg(match.value));
    }
    return requireBankEntry(reader, id);
}

BookItem requireOpenItem(const Reader& reader, EntryId id, Currency currency)
{
    Listing listing = bookItemListing().where("e.id = ? AND l.currency = ?", {id, currency});
    if (const Page<BookItem> open = Listing(listing).where(bookItemIsOpen()).page(reader, {}, bookItemIn);
        open.total > 0)
        return open.rows.first();
    if (listing.count(reader) > 0)
        throw Error::refused("already-matched",
                             Text::tr("Journal entry %1 is already matched, or undone.").arg(id.value));
    throw Error::refused(
        "unknown-entry",
        Text::tr("No journal entry %1 moves the bank account in %2.").arg(QString::number(id.value), currency.code()));
}

MatchId insertMatch(Transaction& tx, const MatchSides& sides, MatchGround ground)
{
    static const Table items{"bank_match_item", {"match_id", "entry_id", "journal_id", "currency", "amount"}};
    requireEqualSides(sides);
    tx.describeAs("bank.match");
    const MatchId match{tx.insert(matchTable(), {ground, {}})};
    std::vector<Values> rows;
    for (const BankEntry& entry : sides.entries)
        rows.push_back({match, entry.id, {}, entry.amount.currency(), entry.amount.minorUnits()});
    for (const BookItem& item : sides.items)
        rows.push_back({match, {}, item.id, item.amount.currency(), item.amount.minorUnits()});
    tx.insertAll(items, rows);
    tx.publish(BankChanged());
    return match;
}

void reverseMatch(Transaction& tx, MatchId match)
{
    if (tx.integer("SELECT COUNT(*) FROM " + standingMatchItems + " WHERE i.match_id = ?", {match}) == 0)
        throw Error::refused("unknown-match", Text::tr("There is no match %1, or it was taken back.").arg(match.value));
    tx.insert(matchTable(), {MatchGround::Hand, match});
    tx.publish(BankChanged());
}

std::optional<StandingMatch> matchOfEntry(const Reader& reader, const JournalSources& sources, BankEntryId entry)
{
    const MatchId id = matchHolding(reader, entry);
    Rows row = reader.query("SELECT ground FROM bank_match WHERE id = ?", {id});
    if (!row.next())
        return std::nullopt;
    StandingMatch match{id, row.code<MatchGround>(0)};
    for (Rows items = reader.query("SELECT e.id, e.date, i.amount, i.currency, e.source, e.source_id FROM "
                                   "bank_match_item i JOIN journal_entry e ON e.id = i.journal_id WHERE match_id = ?",
                                   {id});
         items.next();) {
        match.items += bookItemIn(items);
    }
    addWords(reader, sources, match.items);
    return match;
}

QStringList bankProblems(const Reader& reader)
{
    QStringList problems;
    for (Rows rows = reader.query("SELECT MIN(match_id), MAX(match_id) FROM " + standingMatchItems
                                  + " GROUP BY entry_id, journal_id, currency HAVING COUNT(*) > 1 LIMIT 20");
         rows.next();) {
        problems += Text::tr("Matches %1 and %2 share an entry.").arg(rows.text(0), rows.text(1));
    }
    if (const qint64 entry = reader.integer(
            "SELECT id FROM bank_entry b WHERE NOT EXISTS (SELECT 1 FROM bank_entry_text WHERE id = b.id) LIMIT 1"))
        problems += Text::tr("The text of the bank's entry %1 is missing.").arg(entry);
    return problems;
}

} // namespace diwan
