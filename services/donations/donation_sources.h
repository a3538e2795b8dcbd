// What the journal says of gifts and their refunds.
#pragma once

#include "services/ledger/journal_sources.h"

namespace diwan {

JournalSource donationSource();
JournalSource refundSource();

} // namespace diwan
