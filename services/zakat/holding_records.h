// Reads holders' accounts as a view has them, pooled as a policy asks.
#pragma once

#include "models/zakat/working.h"
#include "services/zakat/book_view.h"

namespace diwan {

/// Holders after `after`, and up to `upTo`.
struct HolderRange {
    PartyId after;
    PartyId upTo;

    static HolderRange only(PartyId holder) { return {{holder.value - 1}, holder}; }
    /// The next one with about so many accounts. It ends with a holder, so that none is split. None past `last`.
    static std::optional<HolderRange> next(const Reader& reader, PartyId after, PartyId last, qint64 accounts);
};

PartyId lastHolder(const Reader& reader);

/// In order of holders. An account with no balance by the view's day is left out. A holding in several currencies is
/// assessed in the book's, if that is among them, and else in the first by its code.
std::vector<Holding> readHoldings(const Reader& reader, const BookView& view, const ZakatPolicy& policy,
                                  Currency ofBook, HolderRange range);

/// Each with the reason of the exemption that stands on `day`, if any does.
std::map<AccountId, AccountLabel> labelsOf(const Reader& reader, const BookView& view, const Holding& holding,
                                           QDate day);

} // namespace diwan
