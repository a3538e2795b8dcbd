// The samples in the flight recorder's file. Each is added to a row of every tier, so age thins them with no later
// pass, and processes that share a book share the rows.
#pragma once

#include "services/monitoring/samples/stretch.h"
#include "services/storage/transaction.h"

namespace diwan {

struct Tier {
    std::chrono::milliseconds step;
    std::chrono::hours kept; ///< Of time in which a process ran.

    [[nodiscard]] constexpr qint64 mostRows() const { return kept / step; }
};

/// The finest first. The last holds nothing that the one before lacks, and makes a week quick to read.
inline constexpr std::array<Tier, 4> sampleTiers{{{std::chrono::seconds(1), std::chrono::hours(1)},
                                                  {std::chrono::seconds(10), std::chrono::hours(24)},
                                                  {std::chrono::minutes(2), std::chrono::days(7)},
                                                  {std::chrono::minutes(20), std::chrono::days(7)}}};

/// The oldest rows of a full tier make way.
void storeStretches(Transaction& tx, const std::vector<Stretch>& stretches);

/// The coarsest whose step divides `stepMs`, or a coarser one if that no longer reaches back to `fromMs`.
Tier tierFor(const Reader& reader, qint64 stepMs, qint64 fromMs);
/// The oldest first. A damaged row is passed over.
void readStretches(const Reader& reader, Tier tier, qint64 fromMs, qint64 toMs,
                   const std::function<void(Stretch)>& take);

/// How many of its samples one run of a process has stored, so that none is stored or read twice.
qint64 samplesStoredBy(const Reader& reader, const QString& run);
void noteSamplesStored(Transaction& tx, const QString& run, qint64 count);

} // namespace diwan
