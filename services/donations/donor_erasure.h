// Removes all that the book holds of who a donor is.
#pragma once

#include "services/storage/transaction.h"

namespace diwan {

/// With every row that was merged into theirs. Refuses while a recurring gift of theirs is running.
void eraseDonor(Transaction& tx, PartyId donor);

} // namespace diwan
