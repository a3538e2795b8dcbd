// What the journal says of zakat that was paid out.
#pragma once

#include "services/ledger/journal_sources.h"

namespace diwan {

JournalSource payoutSource();

} // namespace diwan
