#include "ui/widgets/chart_canvas.h"

#include "ui/widgets/painting.h"

#include <QGraphicsLayout>
#include <QMouseEvent>

namespace diwan {

namespace {
constexpr int swatchWidth = 14;
constexpr int swatchRoom = swatchWidth + 5;
} // namespace

ChartCanvas::ChartCanvas(QList<ChartSeries> series, Swatch swatch, std::function<void()> redraw,
                         std::function<std::optional<Reading>(qreal x)> readingAt)
    : m_series(std::move(series))
    , m_swatch(swatch)
    , m_redraw(std::move(redraw))
    , m_readingAt(std::move(readingAt))
{
    setFont(Theme::font(TextRole::Caption));
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setInteractive(false);
    setViewportUpdateMode(FullViewportUpdate);
    setLayoutDirection(Qt::LeftToRight);
    viewport()->setMouseTracking(true);
    viewport()->unsetCursor();

    chart()->setAnimationOptions(QChart::NoAnimation);
    chart()->setBackgroundVisible(false);
    chart()->setMargins({});
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->legend()->hide();
    chart()->addAxis(m_across, Qt::AlignBottom);
    chart()->addAxis(m_up, Qt::AlignLeft);
    chart()->addAxis(m_ownAxis, Qt::AlignRight);
    for (QValueAxis* axis : {m_across, m_up, m_ownAxis})
        axis->hide();
}

void ChartCanvas::addSeries(QAbstractSeries* series, bool hasOwnAxis)
{
    chart()->addSeries(series);
    series->attachAxis(m_across);
    series->attachAxis(hasOwnAxis ? m_ownAxis : m_up);
}

const ChartSeries* ChartCanvas::seriesWithOwnAxis() const
{
    const auto found = std::ranges::find_if(m_series, &ChartSeries::hasOwnAxis);
    return found == m_series.end() ? nullptr : &*found;
}

qint64 ChartCanvas::onOwnAxis(qint64 gridValue) const
{
    return (gridValue - m_frame.scale.low) / m_frame.scale.step * m_frame.ownAxisStep;
}

void ChartCanvas::setFrame(Frame frame)
{
    m_frame = std::move(frame);
    const ValueScale& scale = m_frame.scale;
    int labelWidth = space::small;
    int ownLabelWidth = space::large;
    for (qint64 value = scale.low; value <= scale.high; value += scale.step) {
        labelWidth = std::max(labelWidth, fontMetrics().horizontalAdvance(m_frame.valueText(value)));
        ownLabelWidth = std::max(ownLabelWidth, fontMetrics().horizontalAdvance(m_frame.valueText(onOwnAxis(value))));
    }
    const int right = seriesWithOwnAxis() ? ownLabelWidth + space::small : 2;
    const int line = fontMetrics().height();
    const int top = (showsLegend() ? line + space::tight : 0) + space::small;
    m_plot = QRectF(rect()).adjusted(labelWidth + space::small, top, -right, -line - space::tight - 2);
    if (m_plot.isValid())
        chart()->setPlotArea(m_plot);
    m_across->setRange(m_frame.left, m_frame.right);
    m_up->setRange(static_cast<qreal>(scale.low), static_cast<qreal>(scale.high));
    m_ownAxis->setRange(0, static_cast<qreal>(onOwnAxis(scale.high)));
    viewport()->update();
}

int ChartCanvas::mostValueSteps() const
{
    return std::clamp((height() - (2 * space::large)) / space::large, 2, 5);
}

int ChartCanvas::mostMarks(const QString& sample) const
{
    return std::max(2, (width() - space::control) / (fontMetrics().horizontalAdvance(sample) + space::medium));
}

QSize ChartCanvas::sizeHint() const
{
    return {10 * space::control, 5 * space::control};
}

QSize ChartCanvas::minimumSizeHint() const
{
    return {4 * space::control, 3 * space::control};
}

QPen ChartCanvas::penOf(const ChartSeries& series)
{
    QPen pen(Theme::current().color(series.color), 1.6, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (series.style == SeriesStyle::Dashed)
        pen.setDashPattern({3.5, 2});
    else if (series.style == SeriesStyle::Dotted)
        pen.setDashPattern({1.2, 1.2});
    return pen;
}

QBrush ChartCanvas::tintOf(const ChartSeries& series)
{
    QColor color = Theme::current().color(series.color);
    color.setAlpha(48);
    return color;
}

QBrush ChartCanvas::barBrushOf(const ChartSeries& series)
{
    const QColor color = Theme::current().color(series.color);
    if (series.style != SeriesStyle::Dashed && series.style != SeriesStyle::Dotted)
        return color;
    QImage tile(space::small, space::small, QImage::Format_RGB32);
    tile.fill(color);
    QPainter painter(&tile);
    painter.fillRect(tile.rect(),
                     QBrush(Theme::current().surface,
                            series.style == SeriesStyle::Dashed ? Qt::BDiagPattern : Qt::DiagCrossPattern));
    painter.end();
    return tile;
}

qreal ChartCanvas::xOf(qreal value) const
{
    return m_plot.left() + (m_plot.width() * (value - m_frame.left) / (m_frame.right - m_frame.left));
}

qreal ChartCanvas::yOf(qint64 value) const
{
    const ValueScale& scale = m_frame.scale;
    return m_plot.bottom()
           - (m_plot.height() * static_cast<qreal>(value - scale.low) / static_cast<qreal>(scale.high - scale.low));
}

void ChartCanvas::drawBackground(QPainter* painter, const QRectF& exposed)
{
    const Theme& theme = Theme::current();
    painter->fillRect(exposed, theme.surface);
    if (!m_plot.isValid())
        return;
    painter->setFont(font());
    painter->setPen(theme.muted);
    const qreal line = fontMetrics().height();
    for (qint64 value = m_frame.scale.low; value <= m_frame.scale.high; value += m_frame.scale.step) {
        const qreal y = std::round(yOf(value));
        painter->fillRect(QRectF(m_plot.left(), y, m_plot.width(), 1), theme.border);
        painter->drawText(QRectF(0, y - (line / 2), m_plot.left() - space::small + 2, line),
                          Qt::AlignRight | Qt::AlignVCenter, m_frame.valueText(value));
        if (const ChartSeries* series = seriesWithOwnAxis()) {
            painter->setPen(theme.color(series->color));
            painter->drawText(QRectF(m_plot.right() + space::small - 2, y - (line / 2), width(), line),
                              Qt::AlignLeft | Qt::AlignVCenter, m_frame.valueText(onOwnAxis(value)));
            painter->setPen(theme.muted);
        }
    }
    for (const Mark& mark : std::as_const(m_frame.marks)) {
        const qreal half = (fontMetrics().horizontalAdvance(mark.text) / 2.0) + 1;
        const qreal x = std::round(xOf(mark.x));
        painter->fillRect(QRectF(x, m_plot.bottom(), 1, space::tight), theme.controlBorder);
        if (x - half >= 0 && x + half <= width())
            painter->drawText(QRectF(x - half, m_plot.bottom() + space::tight + 2, 2 * half, line), Qt::AlignCenter,
                              mark.text);
    }
    if (showsLegend())
        drawLegend(*painter);
}

void ChartCanvas::drawForeground(QPainter* painter, const QRectF&)
{
    const Theme& theme = Theme::current();
    painter->setFont(font());
    if (m_frame.limit && *m_frame.limit >= m_frame.scale.low && *m_frame.limit <= m_frame.scale.high) {
        const qreal y = std::round(yOf(*m_frame.limit)) + 0.5;
        painter->setPen(QPen(theme.muted, 1, Qt::DashDotLine));
        painter->drawLine(QPointF(m_plot.left(), y), QPointF(m_plot.right(), y));
        const qreal below = y - fontMetrics().height() < m_plot.top() ? fontMetrics().height() : 0;
        painter->drawText(QPointF(m_plot.left() + space::tight, y - space::tight + below), m_frame.limitText);
    }
    painter->setPen(theme.muted);
    painter->drawText(m_plot, Qt::AlignCenter, m_frame.emptyText);
    if (const std::optional<Reading> reading = hovered())
        drawReading(*painter, *reading);
}

void ChartCanvas::drawSwatch(QPainter& painter, const QPointF& at, const ChartSeries& series) const
{
    painter.save();
    if (m_swatch == Swatch::Bar) {
        painter.fillRect(QRectF(at.x() + 2, at.y() - 5, 10, 10), barBrushOf(series));
    } else {
        const qreal lift = series.style == SeriesStyle::Filled ? 3 : 0;
        painter.fillRect(QRectF(at.x(), at.y() - lift, swatchWidth, 2.5 * lift), tintOf(series));
        painter.setPen(penOf(series));
        painter.drawLine(at - QPointF(0, lift), at + QPointF(swatchWidth, -lift));
    }
    painter.restore();
}

QString ChartCanvas::legendText(qsizetype index) const
{
    return (m_series.at(index).name + u' ' + m_frame.legendValues.value(index)).trimmed();
}

void ChartCanvas::drawLegend(QPainter& painter) const
{
    const QFontMetrics metrics = fontMetrics();
    int spare = width();
    for (qsizetype index = 0; index < m_series.size(); ++index)
        spare -= swatchRoom + metrics.horizontalAdvance(legendText(index));
    const int gap = std::clamp(spare / static_cast<int>(m_series.size()), 2, space::medium);
    int x = 0;
    for (qsizetype index = 0; index < m_series.size(); ++index) {
        const QString& name = m_series.at(index).name;
        drawSwatch(painter, QPointF(x, metrics.height() / 2.0), m_series.at(index));
        x += swatchRoom;
        painter.setPen(Theme::current().muted);
        painter.drawText(x, metrics.ascent(), name);
        painter.setPen(Theme::current().text);
        painter.drawText(x + metrics.horizontalAdvance(name + u' '), metrics.ascent(),
                         m_frame.legendValues.value(index));
        x += metrics.horizontalAdvance(legendText(index)) + gap;
    }
}

std::optional<ChartCanvas::Reading> ChartCanvas::hovered() const
{
    if (!m_pointer || !m_plot.contains(*m_pointer))
        return std::nullopt;
    return m_readingAt(m_frame.left
                       + ((m_frame.right - m_frame.left) * (m_pointer->x() - m_plot.left()) / m_plot.width()));
}

void ChartCanvas::drawReading(QPainter& painter, const Reading& reading) const
{
    const Theme& theme = Theme::current();
    const QFontMetrics metrics = fontMetrics();
    const int x = qRound(xOf(reading.x));
    painter.fillRect(QRectF(x, m_plot.top(), 1, m_plot.height()), theme.muted);

    int across = metrics.horizontalAdvance(reading.title);
    for (qsizetype index = 0; index < m_series.size(); ++index)
        across =
            std::max(across, swatchRoom + space::medium
                                 + metrics.horizontalAdvance(m_series.at(index).name + reading.values.value(index)));
    const int line = metrics.height() + 1;
    QRect card(x + space::small, qRound(m_plot.top()), across + space::medium,
               (line * static_cast<int>(m_series.size() + 1)) + space::small);
    if (card.right() >= width())
        card.moveLeft(std::max(0, x - space::small - card.width()));
    card.moveTop(std::max(0, std::min(card.top(), height() - card.height())));
    drawPanel(painter, card, theme.surface, theme.controlBorder);

    QRect row(card.left() + space::small, card.top() + space::tight, across, line);
    painter.setPen(theme.muted);
    painter.drawText(row, Qt::AlignVCenter, reading.title);
    painter.setPen(theme.text);
    for (qsizetype index = 0; index < m_series.size(); ++index) {
        row.translate(0, line);
        drawSwatch(painter, QPointF(row.left(), row.center().y() + 1), m_series.at(index));
        painter.drawText(row.adjusted(swatchRoom, 0, 0, 0), Qt::AlignVCenter, m_series.at(index).name);
        painter.drawText(row, Qt::AlignVCenter | Qt::AlignRight, reading.values.value(index));
    }
}

bool ChartCanvas::viewportEvent(QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseMove:
        m_pointer = static_cast<QMouseEvent*>(event)->position();
        viewport()->update();
        return true;
    case QEvent::Leave:
        m_pointer.reset();
        viewport()->update();
        return true;
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseButtonDblClick:
    case QEvent::Wheel:
        // These belong to the card or the page around the chart.
        event->ignore();
        return true;
    default:
        return QChartView::viewportEvent(event);
    }
}

void ChartCanvas::resizeEvent(QResizeEvent* event)
{
    QChartView::resizeEvent(event);
    m_redraw();
}

void ChartCanvas::changeEvent(QEvent* event)
{
    QChartView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && isVisible())
        m_redraw();
}

} // namespace diwan
