// Finds donors who may be one person, and makes them one.
#pragma once

#include "services/parties/parties.h"

namespace diwan {

enum class Likeness { Email, Phone, Name };
template <>
inline constexpr std::array codes<Likeness>{"email", "phone", "name"};

struct LikelyDuplicate {
    Contact earlier;
    Contact later;
    Likeness likeness = Likeness::Name;
};

/// The likeliest first, and at most 200. A name alone counts only where no contact detail tells the two apart.
QList<LikelyDuplicate> likelyDuplicates(const Reader& reader);
void markDistinct(Transaction& tx, PartyId one, PartyId other);

/// `kept` takes the details that it lacks, and the stricter of the two consents.
void mergeDonors(Transaction& tx, Contact kept, const Contact& merged);

} // namespace diwan
