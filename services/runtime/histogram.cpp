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
    m_total += std::clamp(duration, Duration(), Duration::max() - m_total);
    m_longest = std::max(m_longest, duration);
}

Histogram& Histogram::operator+=(const Histogram& other)
{
    std::ranges::transform(m_buckets, other.m_buckets, m_buckets.begin(), std::plus());
    m_count += other.m_count;
    m_total += std::min(other.m_total, Duration::max() - m_total);
    m_longest = std::max(m_longest, other.m_longest);
    return *this;
}

Histogram Histogram::since(const Histogram& earlier) const
{
    Histogram later;
    std::ranges::transform(m_buckets, earlier.m_buckets, later.m_buckets.begin(), std::minus());
    later.m_count = m_count - earlier.m_count;
    later.m_total = m_total - earlier.m_total;
    for (size_t bucket = 0; bucket < m_buckets.size(); ++bucket) {
        if (later.m_buckets.at(bucket) > 0)
            later.m_longest = std::min(middleOf(bucket), m_longest);
    }
    if (m_longest > earlier.m_longest)
        later.m_longest = m_longest;
    return later;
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

std::vector<Histogram::Bucket> Histogram::buckets() const
{
    std::vector<Bucket> used;
    for (size_t bucket = 0; bucket < m_buckets.size(); ++bucket) {
        if (m_buckets.at(bucket) > 0)
            used.push_back({middleOf(bucket), m_buckets.at(bucket)});
    }
    return used;
}

} // namespace diwan
