#include "ui/widgets/bar_chart.h"

#include "ui/widgets/chart_canvas.h"

#include <QBarSet>
#include <QMouseEvent>
#include <QStackedBarSeries>

namespace diwan {

BarChart::BarChart(const QString& name, const QString& accessibleName, BarChartOptions options, QWidget* parent)
    : ChartBase(name, accessibleName, parent)
    , m_options(std::move(options))
    , m_values(m_options.series.size())
{
    defaultToCounts(m_options.axisText, m_options.hoverText);
    const auto readingAt = [this](qreal x) -> std::optional<ChartCanvas::Reading> {
        const int category = qRound(x);
        if (category < 0 || category >= m_categories.size())
            return std::nullopt;
        ChartCanvas::Reading reading{static_cast<qreal>(category), m_categories.at(category)};
        for (const QList<qint64>& values : std::as_const(m_values))
            reading.values << m_options.hoverText(values.at(category));
        return reading;
    };
    setCanvas(new ChartCanvas(m_options.series, ChartCanvas::Swatch::Bar, [this] { redraw(); }, readingAt));

    auto* stack = new QStackedBarSeries;
    stack->setBarWidth(0.7);
    for (const ChartSeries& series : std::as_const(m_options.series))
        m_sets << new QBarSet(series.name);
    stack->append(m_sets);
    canvas().addSeries(stack);
}

void BarChart::setBars(QStringList categories, QList<QList<qint64>> values)
{
    values.resize(m_sets.size());
    for (QList<qint64>& series : values)
        series.resize(categories.size());
    if (categories == m_categories && values == m_values)
        return;
    m_categories = std::move(categories);
    m_values = std::move(values);
    redraw();
}

void BarChart::onBarClicked(std::function<void(qsizetype)> callback)
{
    m_onClicked = std::move(callback);
    setCursor(Qt::PointingHandCursor);
}

void BarChart::mousePressEvent(QMouseEvent* event)
{
    const auto reading = canvas().hovered();
    if (m_onClicked && reading && event->button() == Qt::LeftButton)
        m_onClicked(qRound(reading->x));
    else
        QWidget::mousePressEvent(event);
}

ChartBase::Numbers BarChart::numbers() const
{
    Numbers numbers{m_options.categoryTitle};
    for (qsizetype category = 0; category < m_categories.size(); ++category) {
        QStringList& row = numbers.rows.emplace_back(m_categories.at(category));
        for (const QList<qint64>& values : m_values)
            row += m_options.hoverText(values.at(category));
    }
    return numbers;
}

void BarChart::redraw()
{
    if (!isVisible())
        return;
    const qsizetype count = m_categories.size();
    QList<qint64> above(count + 1);
    QList<qint64> below(count + 1);
    for (qsizetype series = 0; series < m_sets.size(); ++series) {
        QList<qreal> heights;
        for (const qint64 value : m_values.at(series)) {
            (value < 0 ? below : above)[heights.size()] += value;
            heights << static_cast<qreal>(value);
        }
        QBarSet* set = m_sets.at(series);
        set->remove(0, set->count());
        set->append(heights);
        set->setPen(QPen(Qt::transparent, 0));
        set->setBrush(ChartCanvas::barBrushOf(m_options.series.at(series)));
    }

    const qint64 least = std::ranges::min(below);
    const qint64 most = std::ranges::max(above);
    const bool isEmpty = least == most;
    ChartCanvas::Frame frame{.left = -0.5,
                             .right = static_cast<qreal>(std::max<qsizetype>(count, 1)) - 0.5,
                             .scale = ValueScale::covering(least, most, canvas().mostValueSteps()),
                             .valueText = isEmpty ? [](qint64) { return QString(); } : m_options.axisText,
                             .emptyText = isEmpty ? m_options.emptyText : QString()};
    if (count > 0) {
        const qsizetype every =
            ((count - 1) / canvas().mostMarks(std::ranges::max(m_categories, {}, &QString::size))) + 1;
        for (qsizetype category = every / 2; category < count; category += every)
            frame.marks.append({static_cast<qreal>(category), m_categories.at(category)});
    }
    canvas().setFrame(std::move(frame));
}

} // namespace diwan
