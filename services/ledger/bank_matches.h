// For SQL: which entries of the bank and of the journal have been matched with each other.
#pragma once

#include <QString>

namespace diwan {

/// What follows FROM: the items, `i`, of the matches that have not been taken back.
inline constexpr QLatin1String standingMatchItems("(SELECT * FROM bank_match_item t WHERE NOT EXISTS "
                                                  "(SELECT 1 FROM bank_match WHERE reverses = t.match_id)) i");

} // namespace diwan
