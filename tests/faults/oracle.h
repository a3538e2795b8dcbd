// Judges a book, after any kind of fault, by what its callers were told.
#pragma once

#include "tests/faults/tally.h"

namespace diwan {

/// Each row's cells, parted by bars, or else the error. It reads past the product, with SQLite alone.
QStringList rowsInFile(const QString& path, const char* sql);

/// A sentence for each thing that is lost, doubled or astray. The book has recovered, and no call is under way.
/// `centsAtGateway` is net of refunds, and by default what the sandbox's gateway holds.
QStringList faultsIn(const OpenBook& book, const Tally& tally, std::optional<qint64> centsAtGateway = {});

} // namespace diwan
