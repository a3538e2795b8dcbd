#include "ui/executors/executor_trend.h"

namespace diwan {

namespace {
/// A point a second over a minute. Any more make a thicket of a small card.
constexpr int mostTrendPoints = 75;
} // namespace

ExecutorTrend::ExecutorTrend(const Sampler& sampler, size_t executor, Moment until, Duration range)
    : m_until(std::move(until))
    , m_range(range)
    , m_samples(sampler.history(executor, m_until.instant, range, mostTrendPoints))
{
}

qint64 ExecutorTrend::wallMsOf(Instant instant) const
{
    const auto ago = std::chrono::duration_cast<std::chrono::milliseconds>(m_until.instant - instant);
    return m_until.wallTime.toMSecsSinceEpoch() - ago.count();
}

QList<ChartPoint> ExecutorTrend::peaks(Level ExecutorSample::* level) const
{
    QList<ChartPoint> points;
    for (const ExecutorSample& sample : m_samples)
        points.append({wallMsOf(sample.at), (sample.*level).peak});
    return points;
}

QList<ChartPoint> ExecutorTrend::pace(qint64 ExecutorSample::* counter) const
{
    QList<ChartPoint> points;
    for (size_t index = 1; index < m_samples.size(); ++index)
        points.append({wallMsOf(m_samples[index].at), perSecond(m_samples[index - 1], m_samples[index], counter)});
    return points;
}

void ExecutorTrend::plot(TimeChart& chart, QList<QList<ChartPoint>> points) const
{
    chart.setPoints(std::move(points), QDateTime::fromMSecsSinceEpoch(wallMsOf(m_until.instant - m_range)),
                    m_until.wallTime);
}

} // namespace diwan
