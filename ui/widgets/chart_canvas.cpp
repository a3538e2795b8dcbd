#include "ui/widgets/chart_canvas.h"

#include <QGraphicsLayout>
#include <QMouseEvent>

namespace diwan {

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
    if (m_plot.isValid() && m_plot != chart()->plotArea()) {
        chart()->setPlotArea(m_plot);
        chart()->layout()->activate();
    }
    m_across->setRange(m_frame.left, m_frame.right);
    m_up->setRange(static_cast<qreal>(scale.low), static_cast<qreal>(scale.high));
    m_ownAxis->setRange(0, static_cast<qreal>(onOwnAxis(scale.high)));
    if (m_pointer)
        pointAt(m_pointer);
    viewport()->update();
}

void ChartCanvas::shareCursor(std::shared_ptr<ChartCursor> cursor)
{
    m_cursor = std::move(cursor);
    m_cursor->attach(*viewport());
    // Such charts are many, and live. The scene would have each painted again, just after setFrame() has.
    setViewportUpdateMode(NoViewportUpdate);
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
    return {4 * space::control, m_cursor ? 3 * space::large : 3 * space::control};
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
    // Or a label such as 5–10 would turn round in Arabic, on an axis that does not.
    painter->setLayoutDirection(Qt::LayoutDirectionAuto);
    painter->setFont(font());
    painter->setPen(theme.muted);
    const qreal line = fontMetrics().height();
    for (qint64 value = m_frame.scale.low; value <= m_frame.scale.high; value += m_frame.scale.step) {
        const qreal y = std::round(yOf(value));
        painter->fillRect(QRectF(m_plot.left(), y, m_plot.width(), 1), theme.border);
        painter->drawText(QRectF(0, y - (line / 2), m_plot.left() - space::small + 2, line),
                          Qt::AlignRight | Qt::AlignAbsolute | Qt::AlignVCenter, m_frame.valueText(value));
        if (const ChartSeries* series = seriesWithOwnAxis()) {
            painter->setPen(theme.color(series->color));
            painter->drawText(QRectF(m_plot.right() + space::small - 2, y - (line / 2), width(), line),
                              Qt::AlignLeft | Qt::AlignAbsolute | Qt::AlignVCenter,
                              m_frame.valueText(onOwnAxis(value)));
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

bool ChartCanvas::viewportEvent(QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseMove:
        pointAt(static_cast<QMouseEvent*>(event)->position());
        return true;
    case QEvent::Leave:
        pointAt(std::nullopt);
        return true;
    case QEvent::Hide:
        if (m_pointer)
            pointAt(std::nullopt);
        return QChartView::viewportEvent(event);
    case QEvent::ToolTip:
        // The card's own would cover the reading.
        event->setAccepted(m_pointer && m_plot.contains(*m_pointer));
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
