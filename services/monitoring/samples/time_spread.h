// How long some turns took, small enough to keep with every sample. Percentiles cannot be added up, but spreads can, so
// the 95th percentile of an hour is that of all its turns.
#pragma once

#include "services/runtime/histogram.h"

#include <vector>

namespace diwan {

struct TimeSpread {
    /// Four for each doubling of the microseconds, as for Histogram up to twelve days.
    static constexpr size_t mostBuckets = 160;

    static TimeSpread of(const Histogram& histogram);

    TimeSpread& operator+=(const TimeSpread& other);

    /// To within an eighth. Zero if there were no turns.
    [[nodiscard]] qint64 percentileUs(int percent) const;

    friend bool operator==(const TimeSpread&, const TimeSpread&) = default;

    std::vector<qint64> counts; ///< By bucket, up to the last that is in use.
    qint64 longestUs = 0;
};

} // namespace diwan
