#include "services/monitoring/samples/stretch.h"

#include <algorithm>

namespace diwan {

namespace {

template <typename Load>
void addLoad(Load& load, const Load& other)
{
    for (const auto peak : Load::peaks)
        load.*peak = std::max(load.*peak, other.*peak);
    for (const auto sum : Load::sums)
        load.*sum += other.*sum;
}

} // namespace

Stretch& Stretch::operator+=(const Stretch& other)
{
    fromMs = std::min(fromMs, other.fromMs);
    toMs = std::max(toMs, other.toMs);
    coveredMs = std::min(coveredMs + other.coveredMs, toMs - fromMs);
    for (size_t index = 0; index < executors.size(); ++index) {
        addLoad(executors.at(index), other.executors.at(index));
        executors.at(index).timeQueued += other.executors.at(index).timeQueued;
        executors.at(index).timeRunning += other.executors.at(index).timeRunning;
    }
    addLoad(process, other.process);
    return *this;
}

qint64 Stretch::perSecond(qint64 count) const
{
    return coveredMs <= 0 ? 0 : ((count * 1000) + coveredMs - 1) / coveredMs;
}

qint64 Stretch::cpuPercent() const
{
    return coveredMs <= 0 ? 0 : (process.cpuUs + (5 * coveredMs)) / (10 * coveredMs);
}

} // namespace diwan
