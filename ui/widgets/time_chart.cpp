#include "ui/widgets/time_chart.h"

#include "models/formats/formats.h"
#include "ui/widgets/chart_canvas.h"

#include <QAreaSeries>
#include <QLineSeries>

#include <map>
#include <numeric>

namespace diwan {

namespace {

using Marks = QList<ChartCanvas::Mark>;

Marks dateMarks(qint64 fromMs, qint64 toMs, const ChartCanvas& canvas)
{
    const QDate first = QDateTime::fromMSecsSinceEpoch(fromMs).date();
    const QDate last = QDateTime::fromMSecsSinceEpoch(toMs).date();
    const auto textOf = [showsYear = first.daysTo(last) > 366](QDate day) {
        return showsYear ? formatDate(day) : formatDay(day);
    };
    const qint64 stepDays = (first.daysTo(last) / std::min(8, canvas.mostMarks(textOf(last) + "00"))) + 1;
    Marks marks;
    for (QDate day = first; day <= last; day = day.addDays(stepDays)) {
        if (const qint64 ms = day.startOfDay().toMSecsSinceEpoch(); ms >= fromMs)
            marks.append({static_cast<qreal>(ms), textOf(day)});
    }
    return marks;
}

Marks timeMarks(qint64 fromMs, qint64 toMs, const ChartCanvas& canvas)
{
    constexpr std::array<qint64, 17> roundSeconds{1,   5,   10,   15,   20,   30,     60,     120,   300,
                                                  600, 900, 1800, 3600, 7200, 10'800, 21'600, 43'200};
    const auto fits = std::ranges::find_if(roundSeconds, [&](qint64 seconds) {
        return (toMs - fromMs) / (seconds * 1000)
               <= std::min(8, canvas.mostMarks(seconds < 60 ? QString("00:00:00") : QString("00:00")));
    });
    if (fits == roundSeconds.end())
        return dateMarks(fromMs, toMs, canvas);
    const qint64 stepMs = *fits * 1000;
    const qint64 zoneMs = qint64{QDateTime::fromMSecsSinceEpoch(toMs).offsetFromUtc()} * 1000;
    Marks marks;
    for (qint64 ms = toMs - ((toMs + zoneMs) % stepMs); ms >= fromMs; ms -= stepMs) {
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(ms);
        const bool startsDay = stepMs >= 3'600'000 && time.time() == QTime(0, 0);
        marks.append({static_cast<qreal>(ms),
                      startsDay ? formatDay(time.date())
                                : QLocale().toString(time.time(), stepMs < 60'000 ? u"HH:mm:ss" : u"HH:mm")});
    }
    return marks;
}

const ChartPoint* nearestPoint(const QList<ChartPoint>& points, qint64 ms)
{
    const auto found =
        std::ranges::min_element(points, {}, [ms](const ChartPoint& point) { return qAbs(point.timeMs - ms); });
    return found == points.end() ? nullptr : &*found;
}

std::optional<ChartCanvas::Reading> readingNear(qreal x, const QList<QList<ChartPoint>>& series,
                                                const TimeChartOptions& options, const TimeNotes& notes)
{
    const auto titleOf = [&](qint64 ms) {
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(ms);
        if (options.axis == TimeChartOptions::Axis::Dates)
            return formatDate(time.date());
        return notes.showsDay ? formatDay(time.date()) + u' ' + formatTime(time) : formatTime(time);
    };
    std::optional<ChartCanvas::Reading> reading;
    QStringList values;
    for (const QList<ChartPoint>& points : series) {
        const ChartPoint* point = nearestPoint(points, qRound64(x));
        values << (point ? options.hoverText(point->value) : QString());
        if (point && !reading)
            reading = {static_cast<qreal>(point->timeMs), titleOf(point->timeMs)};
    }
    if (reading)
        reading->values = values;
    return reading;
}

} // namespace

TimeChart::TimeChart(const QString& name, const QString& accessibleName, TimeChartOptions options, QWidget* parent)
    : ChartBase(name, accessibleName, parent)
    , m_options(std::move(options))
    , m_points(m_options.series.size())
{
    defaultToCounts(m_options.axisText, m_options.hoverText);
    setCanvas(new ChartCanvas(
        m_options.series, ChartCanvas::Swatch::Line, [this] { redraw(); },
        [this](qreal x) { return readingNear(x, m_points, m_options, m_notes); }));
    if (m_options.cursor)
        canvas().shareCursor(m_options.cursor);
    for (const ChartSeries& series : std::as_const(m_options.series)) {
        const bool isBroken = series.style == SeriesStyle::Dashed || series.style == SeriesStyle::Dotted;
        Line line{isBroken ? nullptr : new QLineSeries(canvas().chart()), nullptr};
        if (series.style == SeriesStyle::Filled) {
            // An area outlines all its sides or none, so its top edge is a line of its own.
            line.area = new QAreaSeries;
            line.area->setUpperSeries(new QLineSeries(line.area));
            canvas().addSeries(line.area, series.hasOwnAxis);
            line.area->setPen(Qt::NoPen);
        }
        m_lines << line;
    }
    for (qsizetype index = 0; index < m_lines.size(); ++index) {
        if (m_lines[index].line)
            canvas().addSeries(m_lines[index].line, m_options.series[index].hasOwnAxis);
    }
}

void TimeChart::setPoints(QList<QList<ChartPoint>> points, const QDateTime& from, const QDateTime& to)
{
    m_fromMs = from.toMSecsSinceEpoch();
    m_toMs = std::max(to.toMSecsSinceEpoch(), m_fromMs + 1000);
    m_points = std::move(points);
    m_points.resize(m_lines.size());
    for (QList<ChartPoint>& series : m_points) {
        series.removeIf([this](const ChartPoint& point) { return point.timeMs < m_fromMs || point.timeMs > m_toMs; });
        if (series.size() > mostPoints)
            series = keepPeaks(series, ((m_toMs - m_fromMs) / (mostPoints - 1)) + 1);
    }
    redraw();
}

void TimeChart::setLimit(std::optional<qint64> limit, const QString& text)
{
    m_limit = limit;
    m_limitText = text;
}

void TimeChart::setLegendValues(const QStringList& values)
{
    m_legendValues = values;
}

QStringList TimeChart::hoveredValues() const
{
    return canvas().hovered().value_or(ChartCanvas::Reading()).values;
}

QStringList TimeChart::valuesAtCursor() const
{
    return canvas().atCursor().value_or(ChartCanvas::Reading()).values;
}

ChartBase::Numbers TimeChart::numbers() const
{
    const bool isByDay = m_options.axis == TimeChartOptions::Axis::Dates;
    std::map<qint64, QStringList, std::greater<>> byTime;
    for (qsizetype series = 0; series < m_points.size(); ++series) {
        for (const ChartPoint& point : m_points.at(series)) {
            const QDateTime time = QDateTime::fromMSecsSinceEpoch(point.timeMs);
            QStringList& row = byTime[point.timeMs];
            row.resize(m_points.size() + 1);
            row.first() = isByDay ? formatDate(time.date()) : formatDateTime(time);
            row[series + 1] = m_options.hoverText(point.value);
        }
    }
    Numbers numbers{isByDay ? tr("Date") : tr("Time")};
    for (const auto& [time, row] : byTime)
        numbers.rows += row;
    return numbers;
}

ValueScale TimeChart::scale(bool ofOwnAxis, int mostSteps) const
{
    std::optional<qint64> least;
    qint64 most = 0;
    for (qsizetype index = 0; index < m_points.size(); ++index) {
        if (m_options.series[index].hasOwnAxis != ofOwnAxis)
            continue;
        for (const ChartPoint& point : m_points[index]) {
            least = std::min(least.value_or(point.value), point.value);
            most = std::max(most, point.value);
        }
    }
    if (m_limit && most >= *m_limit / 2)
        most = std::max(most, *m_limit);
    const bool fromZero = m_options.baseline == TimeChartOptions::Baseline::Zero;
    // Without room around it, a line that hardly moves would have the same label at each end of its axis.
    if (const qint64 room = most / 20; !fromZero && least && most - *least < room) {
        *least -= room;
        most += std::min(room, std::numeric_limits<qint64>::max() - most);
    }
    // One more than the highest count keeps a steady line off the top edge.
    return ValueScale::covering(fromZero ? std::min<qint64>(0, least.value_or(0)) : least.value_or(0),
                                most < 10 ? most + 1 : most, mostSteps);
}

void TimeChart::redraw()
{
    if (!isVisible())
        return;
    const bool isEmpty = std::ranges::all_of(m_points, &QList<ChartPoint>::isEmpty);
    const auto marksOf = m_options.axis == TimeChartOptions::Axis::Dates ? dateMarks : timeMarks;
    const ValueScale grid = scale(false, canvas().mostValueSteps());
    canvas().setFrame({.left = static_cast<qreal>(m_fromMs),
                       .right = static_cast<qreal>(m_toMs),
                       .marks = isEmpty && m_notes.gaps.isEmpty() ? Marks() : marksOf(m_fromMs, m_toMs, canvas()),
                       .scale = grid,
                       .ownAxisStep = scale(true, grid.steps()).stepOn(grid),
                       .valueText = isEmpty ? [](qint64) { return QString(); } : m_options.axisText,
                       .legendValues = m_legendValues,
                       .limit = m_limit,
                       .limitText = m_limitText,
                       .emptyText = isEmpty ? m_options.emptyText : QString(),
                       .gaps = m_notes.gaps,
                       .gapText = m_notes.gapText,
                       .moments = m_notes.moments});
    for (qsizetype index = 0; index < m_lines.size(); ++index)
        drawLine(index);
}

void TimeChart::drawLine(qsizetype index)
{
    const bool inSteps = m_options.shape == TimeChartOptions::Shape::Steps;
    QList<QPointF> corners;
    auto gap = m_notes.gaps.cbegin();
    for (const ChartPoint& point : m_points.at(index)) {
        const QPointF corner(static_cast<qreal>(point.timeMs), static_cast<qreal>(point.value));
        if (inSteps && corners.size() > 1 && corners.last().y() == corner.y()) {
            corners.last() = corner;
            continue;
        }
        if (inSteps && !corners.isEmpty() && corners.last().y() != corner.y())
            corners << QPointF(corners.last().x(), corner.y());
        // The line changes height in the middle of a gap, where it is hidden, and shows no slope at either side.
        for (; gap != m_notes.gaps.cend() && std::midpoint(gap->first, gap->second) < point.timeMs; ++gap) {
            const auto middle = static_cast<qreal>(std::midpoint(gap->first, gap->second));
            if (!corners.isEmpty())
                corners += QList{QPointF(middle, corners.last().y()), QPointF(middle, corner.y())};
        }
        corners << corner;
    }
    const ChartSeries& series = m_options.series.at(index);
    const Line& line = m_lines.at(index);
    if (!line.line)
        return canvas().setBrokenLine(index, corners);
    line.line->setPen(ChartCanvas::penOf(series));
    line.line->setPointsVisible(corners.size() == 1 && !inSteps);
    line.line->replace(corners);
    if (line.area) {
        line.area->setBrush(ChartCanvas::tintOf(series));
        line.area->upperSeries()->replace(corners);
    }
}

} // namespace diwan
