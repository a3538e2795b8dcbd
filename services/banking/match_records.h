// Matches in the book. Each ties entries of the bank to items of the journal, and its two sides come to the same.
#pragma once

#include "services/banking/matching.h"

namespace diwan {

using MatchId = Id<struct MatchTag>;

struct MatchSides {
    QList<BankEntry> entries;
    QList<BookItem> items;
};

struct StandingMatch {
    MatchId id;
    MatchGround ground = MatchGround::Hand;
    QList<BookItem> items;
};

/// For a condition on bankEntryListing().
QString bankEntryIsOpen();

/// Both refuse one that is unknown, or matched already.
BankEntry requireOpenEntry(const Reader& reader, BankEntryId id);
BookItem requireOpenItem(const Reader& reader, EntryId id, Currency currency);

/// Refuses sides that differ. Either may be empty, where a payment and its reversal cancel out.
MatchId insertMatch(Transaction& tx, const MatchSides& sides, MatchGround ground);
/// Refuses one that is unknown, or was taken back already.
void reverseMatch(Transaction& tx, MatchId match);

std::optional<StandingMatch> matchOfEntry(const Reader& reader, const JournalSources& sources, BankEntryId entry);

/// Entries that lack their texts, and anything that is in two matches.
QStringList bankProblems(const Reader& reader);

} // namespace diwan
