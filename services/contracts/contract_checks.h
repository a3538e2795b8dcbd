// Holds the ledger's murabaha accounts, and what is stored about each contract, to a replay of the contracts.
#pragma once

#include "services/storage/reader.h"

namespace diwan {

QStringList contractProblems(const Reader& reader);

} // namespace diwan
