#include "services/runtime/histogram.h"

#include <algorithm>
#include <bit>

namespace diwan {

namespace {

constexpr int bucketBits = 4;
constexpr quint64 bucketsPerDoubling = 1U << bucketBits;

size_t bucketOf(Duration duration)
{
    const auto micros = quint64(std::chrono::floor<std::chrono::microseconds>(std::max(duration, Duration())).count());
    const int dropped = std::max(0, int(std::bit_width(micros)) - bucketBits - 1);
    return (dropped * bucketsPerDoubling) + (micros >> dropped);
}

Duration middleOf(size_t bucket)
{
    const quint64 dropped = std::max<quint64>(bucket / bucketsPerDoubling, 1) - 1;
    const quint64 least = (bucket - (dropped * bucketsPerDoubling)) << dropped;
    return std::chrono::microseconds(least + ((quint64{1} << dropped) / 2));
}

} // namespace

void Histogram::record(Duration duration)
{
    ++m_buckets.at(std::min(bucketOf(duration), m_buckets.size() - 1));
    ++m_count;
    m_longest = std::max(m_longest, duration);
}

Duration Histogram::percentile(int percent) const
{
    qint64 left = ((m_count * percent) + 99) / 100;
    if (left == m_count)
        return m_longest;
    for (size_t bucket = 0; bucket < m_buckets.size(); ++bucket) {
        left -= m_buckets.at(bucket);
        if (left <= 0)
            return std::min(middleOf(bucket), m_longest);
    }
    return m_longest;
}

} // namespace diwan
