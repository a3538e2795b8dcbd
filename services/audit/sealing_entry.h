// Finds the audit entry that vouches for a row of a sealed table.
#pragma once

#include "services/storage/reader.h"

namespace diwan {

/// The entry's id, or 0 if there is none. It needs no index: rows are sealed in the order of their ids, so it bisects.
qint64 entrySealing(const Reader& reader, const QString& table, qint64 rowId);

} // namespace diwan
