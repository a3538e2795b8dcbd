// What the journal says of card payments that went into suspense, or back out of it.
#pragma once

#include "services/ledger/journal_sources.h"

namespace diwan {

JournalSource suspenseSource();

} // namespace diwan
