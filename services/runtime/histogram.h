// Counts durations in buckets of fixed number, and gives any percentile to within about 3 %. Not thread-safe.
#pragma once

#include "services/runtime/clock.h"

#include <array>
#include <vector>

namespace diwan {

class Histogram {
public:
    struct Bucket {
        Duration middle;
        qint64 count;
    };

    void record(Duration duration);

    /// The duration that this share of those recorded did not exceed. Zero if there are none.
    [[nodiscard]] Duration percentile(int percent) const;
    [[nodiscard]] qint64 count() const { return m_count; }
    [[nodiscard]] Duration total() const { return m_total; }
    [[nodiscard]] Duration longest() const { return m_longest; }
    [[nodiscard]] std::vector<Bucket> buckets() const; ///< Those that are not empty, the shortest first.

    Histogram& operator+=(const Histogram& other);
    /// What was recorded after this one was copied to `earlier`. Its longest is known only as well as a percentile.
    [[nodiscard]] Histogram since(const Histogram& earlier) const;

private:
    // Sixteen buckets for each doubling of the microseconds, up to 2^40 of them: twelve days.
    std::array<qint64, size_t{37} * 16> m_buckets{};
    qint64 m_count = 0;
    Duration m_total{};
    Duration m_longest{};
};

} // namespace diwan
