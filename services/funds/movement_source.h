// What the journal says of the spending, returns and transfers of funds.
#pragma once

#include "services/ledger/journal_sources.h"

namespace diwan {

JournalSource movementSource();

} // namespace diwan
