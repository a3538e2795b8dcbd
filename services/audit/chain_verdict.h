// Verifies the audit log against itself and against the records that it vouches for.
#pragma once

#include "services/storage/reader.h"

namespace diwan {

struct ChainVerdict {
    qint64 entries = 0; ///< Found sound, from the first on.
    qint64 firstBad = 0; ///< The entry that is wrong or missing; 0 if none is.
    QString problem;

    [[nodiscard]] bool isSound() const { return firstBad == 0; }
};

/// Reads the whole book. Runs in a task, and stops if that is cancelled.
ChainVerdict verifyAuditChain(const Reader& reader);

} // namespace diwan
