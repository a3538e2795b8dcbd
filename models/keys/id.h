// The number of a record in the book, typed so that one kind cannot be passed for another. Zero means none.
#pragma once

#include <QtGlobal>

#include <compare>

namespace diwan {

template <typename Tag>
struct Id {
    qint64 value = 0;

    explicit operator bool() const { return value != 0; }
    friend auto operator<=>(const Id&, const Id&) = default;
};

using DonationId = Id<struct DonationTag>;
using ImportId = Id<struct ImportTag>;
using IntentId = Id<struct IntentTag>;
using NoticeId = Id<struct NoticeTag>;
using PartyId = Id<struct PartyTag>;
using RunId = Id<struct RunTag>;

} // namespace diwan
