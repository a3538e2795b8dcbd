#include "services/monitoring/samples/sample_history.h"

#include <algorithm>

namespace diwan {

void SampleHistory::add(const ExecutorSample& sample)
{
    if (m_samples.size() == m_capacity)
        m_samples.pop_front();
    m_samples.push_back(sample);
}

std::vector<ExecutorSample> SampleHistory::between(Instant from, Instant to) const
{
    const auto first = std::ranges::lower_bound(m_samples, from, {}, &ExecutorSample::at);
    return {first, std::ranges::upper_bound(first, m_samples.end(), to, {}, &ExecutorSample::at)};
}

qint64 perSecond(const ExecutorSample& earlier, const ExecutorSample& later, qint64 ExecutorSample::* counter)
{
    const qint64 ms = std::chrono::duration_cast<std::chrono::milliseconds>(later.at - earlier.at).count();
    return ms <= 0 ? 0 : (((later.*counter - earlier.*counter) * 1000) + ms - 1) / ms;
}

} // namespace diwan
