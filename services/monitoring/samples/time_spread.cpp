#include "services/monitoring/samples/time_spread.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace diwan {

namespace {

constexpr int spreadBits = 2;
constexpr size_t spreadSteps = 1U << spreadBits;

qint64 wholeMicroseconds(Duration duration)
{
    return std::chrono::floor<std::chrono::microseconds>(duration).count();
}

size_t spreadBucketOf(qint64 micros)
{
    const int dropped = std::max(0, int(std::bit_width(quint64(micros))) - spreadBits - 1);
    return std::min((dropped * spreadSteps) + size_t(micros >> dropped), TimeSpread::mostBuckets - 1);
}

qint64 spreadMiddleOf(size_t bucket)
{
    const size_t dropped = std::max<size_t>(bucket / spreadSteps, 1) - 1;
    return (qint64(bucket - (dropped * spreadSteps)) << dropped) + ((qint64{1} << dropped) / 2);
}

} // namespace

TimeSpread TimeSpread::of(const Histogram& histogram)
{
    TimeSpread spread{.longestUs = wholeMicroseconds(histogram.longest())};
    for (const auto& [middle, count] : histogram.buckets()) {
        spread.counts.resize(spreadBucketOf(wholeMicroseconds(middle)) + 1);
        spread.counts.back() += count;
    }
    return spread;
}

TimeSpread& TimeSpread::operator+=(const TimeSpread& other)
{
    counts.resize(std::max(counts.size(), other.counts.size()));
    std::ranges::transform(other.counts, counts, counts.begin(), std::plus());
    longestUs = std::max(longestUs, other.longestUs);
    return *this;
}

qint64 TimeSpread::percentileUs(int percent) const
{
    const qint64 turns = std::reduce(counts.begin(), counts.end());
    qint64 left = ((turns * percent) + 99) / 100;
    if (left == turns)
        return longestUs;
    for (size_t bucket = 0; bucket < counts.size(); ++bucket) {
        left -= counts[bucket];
        if (left <= 0)
            return std::min(spreadMiddleOf(bucket), longestUs);
    }
    return longestUs;
}

} // namespace diwan
