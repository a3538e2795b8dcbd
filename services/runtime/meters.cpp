#include "services/runtime/meters.h"

#include <algorithm>

namespace diwan {

namespace {

void raiseTo(std::atomic<qint64>& mark, qint64 value)
{
    qint64 seen = mark.load(std::memory_order_relaxed);
    while (seen < value && !mark.compare_exchange_weak(seen, value, std::memory_order_relaxed)) {}
}

} // namespace

void Gauge::add(qint64 change)
{
    const qint64 now = m_value.fetch_add(change, std::memory_order_relaxed) + change;
    if (change > 0) {
        raiseTo(m_peak, now);
        raiseTo(m_highest, now);
    }
}

GaugeReading Gauge::read() const
{
    const qint64 now = value();
    return {now, std::max(now, m_peak.load()), std::max(now, m_highest.load())};
}

GaugeReading Gauge::sample()
{
    const qint64 now = value();
    const qint64 peak = m_peak.exchange(now);
    return {now, std::max(now, peak), std::max(now, m_highest.load())};
}

} // namespace diwan
