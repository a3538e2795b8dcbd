// A range of the history, as the points that a chart takes.
#pragma once

#include "services/monitoring/history/history_range.h"
#include "ui/widgets/time_chart.h"

#include <QCoreApplication>

namespace diwan {

class ExecutorTrend {
    Q_DECLARE_TR_FUNCTIONS(diwan::ExecutorTrend)

public:
    using Figure = std::function<qint64(const Stretch&)>;

    ExecutorTrend() = default;
    ExecutorTrend(HistoryRange range, bool isLive, QDate today);

    [[nodiscard]] const HistoryRange& range() const { return m_range; }
    [[nodiscard]] bool isLive() const { return m_isLive; }
    [[nodiscard]] bool showsDay() const { return m_notes.showsDay; }

    static Figure of(size_t executor, qint64 ExecutorLoad::* figure);
    static Figure of(qint64 ProcessLoad::* figure);
    [[nodiscard]] qint64 highest(const Figure& figure) const;
    [[nodiscard]] qint64 total(const Figure& figure) const;
    [[nodiscard]] std::optional<qint64> last(const Figure& figure) const;

    /// A figure for each of the chart's series.
    void plot(TimeChart& chart, const QList<Figure>& figures) const;

    static TimeChart* makeChart(const QString& name, const QString& accessibleName, QList<ChartSeries> series,
                                const std::shared_ptr<ChartCursor>& cursor, const ValueText& valueText = {});

    /// A series looks the same on every chart.
    static ChartSeries poolSizeSeries() { return {tr("Pool size"), SeriesColor::Blue, SeriesStyle::Dashed}; }
    static ChartSeries activeSeries() { return {tr("Active"), SeriesColor::Green, SeriesStyle::Filled}; }
    /// Beside the threads it needs its own axis, or a queue of hundreds would flatten them.
    static ChartSeries queuedSeries(bool hasOwnAxis)
    {
        return {tr("Queued"), SeriesColor::Purple, SeriesStyle::Dotted, hasOwnAxis};
    }

private:
    [[nodiscard]] QList<ChartPoint> points(const Figure& figure) const;

    HistoryRange m_range;
    bool m_isLive = true;
    TimeNotes m_notes;
};

} // namespace diwan
