// Suggests which item of the book each entry of the bank is. A pair always has the same amount. No I/O.
#pragma once

#include "services/banking/bank_entry.h"
#include "services/banking/book_items.h"

namespace diwan {

/// Why two things are matched. The suggested grounds come first, the surest at the top.
enum class MatchGround {
    Reference,
    Name, ///< With the amount and the date.
    AmountAndDate, ///< And nothing else on either side fits.
    Hand,
    Booked, ///< The book's item was made from the entry.
};
template <>
inline constexpr std::array codes<MatchGround>{"reference", "name", "amount-and-date", "hand", "booked"};
QString titleOf(MatchGround ground);

struct MatchCandidate {
    BookItem item;
    Counterparty party;
};

struct Suggestion {
    BankEntryId entry;
    BookItem item;
    MatchGround ground = MatchGround::Reference;
    QString reason; ///< In a sentence.
};

/// The furthest apart that a pair can be.
inline constexpr int mostDaysToMatch = 90;
inline constexpr int mostDaysByName = 7;

/// Each entry and each item is in one suggestion at most.
QList<Suggestion> suggestMatches(const QList<BankEntry>& entries, const QList<MatchCandidate>& candidates);

} // namespace diwan
