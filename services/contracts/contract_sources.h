// How the ledger describes the entries that contracts make.
#pragma once

#include "services/ledger/journal_sources.h"

namespace diwan {

JournalSource contractEventSource();
JournalSource contractAdjustmentSource();
JournalSource earningSource();
JournalSource charitySource();

} // namespace diwan
