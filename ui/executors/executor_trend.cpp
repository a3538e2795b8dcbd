#include "ui/executors/executor_trend.h"

#include "ui/executors/marker_words.h"

#include <numeric>

namespace diwan {

ExecutorTrend::ExecutorTrend(HistoryRange range, bool isLive, QDate today)
    : m_range(std::move(range))
    , m_isLive(isLive)
{
    m_notes.showsDay = QDateTime::fromMSecsSinceEpoch(m_range.fromMs).date() != today;
    m_notes.gapText = tr("Not recorded");
    for (const Gap& gap : m_range.gaps())
        m_notes.gaps.emplaceBack(gap.fromMs, gap.toMs);
    // Jobs come too often to draw a line through every chart.
    for (const Marker& marker : std::as_const(m_range.markers.markers)) {
        if (const Tone tone = MarkerWords::tone(marker.kind); tone != Tone::Neutral)
            m_notes.moments.emplaceBack(marker.at.toMSecsSinceEpoch(), tone);
    }
}

ExecutorTrend::Figure ExecutorTrend::of(size_t executor, qint64 ExecutorLoad::* figure)
{
    return [executor, figure](const Stretch& stretch) { return stretch.executors.at(executor).*figure; };
}

ExecutorTrend::Figure ExecutorTrend::of(qint64 ProcessLoad::* figure)
{
    return [figure](const Stretch& stretch) { return stretch.process.*figure; };
}

qint64 ExecutorTrend::highest(const Figure& figure) const
{
    qint64 most = 0;
    for (const Stretch& stretch : m_range.stretches)
        most = std::max(most, figure(stretch));
    return most;
}

qint64 ExecutorTrend::total(const Figure& figure) const
{
    qint64 sum = 0;
    for (const Stretch& stretch : m_range.stretches)
        sum += figure(stretch);
    return sum;
}

std::optional<qint64> ExecutorTrend::last(const Figure& figure) const
{
    return m_range.stretches.empty() ? std::nullopt : std::optional(figure(m_range.stretches.back()));
}

// A point stands in the middle of its stretch. Beside a gap or an edge, the line goes on to where the stretch ends.
QList<ChartPoint> ExecutorTrend::points(const Figure& figure) const
{
    const std::vector<Stretch>& stretches = m_range.stretches;
    QList<ChartPoint> line;
    for (size_t index = 0; index < stretches.size(); ++index) {
        const Stretch& stretch = stretches[index];
        const qint64 value = figure(stretch);
        const qint64 fromMs = std::max(stretch.fromMs, m_range.fromMs);
        const qint64 toMs = std::min(stretch.toMs, m_range.toMs);
        if (index == 0 || m_range.isGap(stretches[index - 1].toMs, fromMs))
            line.append({fromMs, value});
        line.append({std::midpoint(fromMs, toMs), value});
        if (index + 1 == stretches.size() || m_range.isGap(toMs, stretches[index + 1].fromMs))
            line.append({toMs, value});
    }
    return line;
}

void ExecutorTrend::plot(TimeChart& chart, const QList<Figure>& figures) const
{
    QList<QList<ChartPoint>> lines;
    for (const Figure& figure : figures)
        lines.append(points(figure));
    chart.setNotes(m_notes);
    chart.setPoints(std::move(lines), QDateTime::fromMSecsSinceEpoch(m_range.fromMs),
                    QDateTime::fromMSecsSinceEpoch(m_range.toMs));
}

TimeChart* ExecutorTrend::makeChart(const QString& name, const QString& accessibleName, QList<ChartSeries> series,
                                    const std::shared_ptr<ChartCursor>& cursor, const ValueText& valueText)
{
    return new TimeChart(name + "Chart", accessibleName,
                         {.series = std::move(series),
                          .shape = TimeChartOptions::Shape::Lines,
                          .axisText = valueText,
                          .hoverText = valueText,
                          .cursor = cursor});
}

} // namespace diwan
