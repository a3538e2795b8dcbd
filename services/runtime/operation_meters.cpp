#include "services/runtime/operation_meters.h"

namespace diwan {

void OperationMeters::record(const QString& operation, Duration took, CallOutcome outcome, Policies policies)
{
    const std::scoped_lock lock(m_mutex);
    Meter& meter = m_meters[operation];
    meter.times[outcome].record(took);
    meter.policies |= policies;
}

QMap<QString, OperationTiming> OperationMeters::read() const
{
    const std::scoped_lock lock(m_mutex);
    QMap<QString, OperationTiming> timings;
    for (const auto& [operation, meter] : m_meters) {
        Histogram all;
        qint64 unsuccessful = 0;
        for (const auto& [outcome, times] : meter.times) {
            all += times;
            unsuccessful += outcome == CallOutcome::Success ? 0 : times.count();
        }
        timings.insert(operation, {.calls = all.count(),
                                   .unsuccessful = unsuccessful,
                                   .total = all.total(),
                                   .median = all.percentile(50),
                                   .percentile95 = all.percentile(95),
                                   .percentile99 = all.percentile(99),
                                   .longest = all.longest(),
                                   .policies = meter.policies});
    }
    return timings;
}

QMap<QString, std::map<CallOutcome, Histogram>> OperationMeters::readByOutcome() const
{
    const std::scoped_lock lock(m_mutex);
    QMap<QString, std::map<CallOutcome, Histogram>> times;
    for (const auto& [operation, meter] : m_meters)
        times.insert(operation, meter.times);
    return times;
}

} // namespace diwan
