// Where each contract stands after its last event, kept so that SQL can filter, sort and sum the portfolio. Nothing in
// it depends on the day, so it is never out of date.
#pragma once

#include "models/contracts/contract.h"
#include "services/storage/transaction.h"

namespace diwan {

void storeStanding(Transaction& tx, const Contract& contract);
bool isStandingStored(const Reader& reader, const Contract& contract);

} // namespace diwan
