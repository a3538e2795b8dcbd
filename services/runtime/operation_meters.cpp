#include "services/runtime/operation_meters.h"

namespace diwan {

void OperationMeters::record(const QString& operation, Duration took, bool succeeded, Policies policies)
{
    const std::scoped_lock lock(m_mutex);
    Meter& meter = m_meters[operation];
    meter.times.record(took);
    meter.unsuccessful += succeeded ? 0 : 1;
    meter.total += took;
    meter.policies |= policies;
}

QMap<QString, OperationTiming> OperationMeters::read() const
{
    const std::scoped_lock lock(m_mutex);
    QMap<QString, OperationTiming> timings;
    for (const auto& [operation, meter] : m_meters) {
        timings.insert(operation, {.calls = meter.times.count(),
                                   .unsuccessful = meter.unsuccessful,
                                   .total = meter.total,
                                   .median = meter.times.percentile(50),
                                   .percentile95 = meter.times.percentile(95),
                                   .percentile99 = meter.times.percentile(99),
                                   .longest = meter.times.longest(),
                                   .policies = meter.policies});
    }
    return timings;
}

} // namespace diwan
