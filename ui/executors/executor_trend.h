// One executor's history over a range of time, as the points that a chart takes.
#pragma once

#include "services/monitoring/samples/sampler.h"
#include "ui/widgets/time_chart.h"

#include <QCoreApplication>

namespace diwan {

/// The moment that the charts end at. Times of day are counted back from it, so setting the clock tears no line.
struct Moment {
    Instant instant;
    QDateTime wallTime;
};

class ExecutorTrend {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorTrend)

public:
    ExecutorTrend(const Sampler& sampler, size_t executor, Moment until, Duration range);

    [[nodiscard]] QList<ChartPoint> peaks(Level ExecutorSample::* level) const;
    [[nodiscard]] QList<ChartPoint> pace(qint64 ExecutorSample::* counter) const; ///< A second.
    void plot(TimeChart& chart, QList<QList<ChartPoint>> points) const;

    /// A series looks the same on every chart.
    static ChartSeries poolSizeSeries() { return {tr("Pool size"), SeriesColor::Blue, SeriesStyle::Dashed}; }
    static ChartSeries activeSeries() { return {tr("Active"), SeriesColor::Green, SeriesStyle::Filled}; }
    /// Beside the threads it needs its own axis, or a queue of hundreds would flatten them.
    static ChartSeries queuedSeries(bool hasOwnAxis)
    {
        return {tr("Queued"), SeriesColor::Purple, SeriesStyle::Dotted, hasOwnAxis};
    }

private:
    [[nodiscard]] qint64 wallMsOf(Instant instant) const;

    Moment m_until;
    Duration m_range;
    std::vector<ExecutorSample> m_samples;
};

} // namespace diwan
