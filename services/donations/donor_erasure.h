// Removes all that the book holds of who a donor is.
#pragma once

#include "services/storage/transaction.h"

namespace diwan {

/// With every row that was merged into theirs. Refuses while a recurring gift of theirs is running.
/// It gives the first few other donors who have the same name, address or number, and so may be the same person.
QList<PartyId> eraseDonor(Transaction& tx, PartyId donor);

} // namespace diwan
