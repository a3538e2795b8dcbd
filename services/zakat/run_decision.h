// The one decision on a draft. An approval is final, and makes its results what the holders owe.
#pragma once

#include "services/zakat/run_records.h"

namespace diwan {

enum class IfOutdated { Refuse, Approve };

/// Refuses a draft that charges a holder for a year which another run has charged since it was made.
void requireApprovable(const Reader& reader, const ZakatRun& run, IfOutdated ifOutdated);
void approveRun(Transaction& tx, const ZakatRun& run); ///< One that is approvable.
void discardRun(Transaction& tx, const ZakatRun& run);

} // namespace diwan
