// Verifies the audit log against itself, the records that it vouches for, and its checkpoints.
#pragma once

#include "services/audit/checkpoint.h"
#include "services/storage/reader.h"

namespace diwan {

struct ChainVerdict {
    qint64 entries = 0; ///< Found sound, from the first on.
    qint64 firstBad = 0; ///< The entry that is wrong or missing; 0 if none is.
    QString problem;
    qint64 signedEntries = 0; ///< Those up to the last checkpoint that holds.
    QStringList keys; ///< That signed the checkpoints.
    bool contradictsCheckpoint = false;

    [[nodiscard]] bool isSound() const { return firstBad == 0; }
    [[nodiscard]] qint64 unsignedEntries() const { return entries - signedEntries; }
    /// For a sound one: how much of it the checkpoints cover.
    [[nodiscard]] QString coverage() const;
};

/// Reads the whole book. Runs in a task, and stops if that is cancelled.
ChainVerdict verifyAuditChain(const Reader& reader, const QList<Checkpoint>& checkpoints = {});
/// Only whether the log has the hashes that were signed. The checkpoints are in the order of their entries.
ChainVerdict compareWithCheckpoints(const Reader& reader, const QList<Checkpoint>& checkpoints);

} // namespace diwan
