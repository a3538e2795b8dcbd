#include "services/runtime/operation_meters.h"

namespace diwan {

void OperationMeters::record(const QString& operation, Duration took, bool succeeded)
{
    const std::scoped_lock lock(m_mutex);
    OperationTiming& timing = m_timings[operation];
    ++timing.calls;
    timing.unsuccessful += succeeded ? 0 : 1;
    timing.total += took;
    timing.longest = std::max(timing.longest, took);
}

QMap<QString, OperationTiming> OperationMeters::read() const
{
    const std::scoped_lock lock(m_mutex);
    return m_timings;
}

} // namespace diwan
