// What ChartCanvas draws over and around its series: broken lines, gaps, the limit, the legend, and the reading at the
// pointer.
#include "ui/widgets/chart_canvas.h"

#include "ui/widgets/painting.h"

namespace diwan {

namespace {
constexpr int swatchWidth = 14;
constexpr int swatchRoom = swatchWidth + 5;
} // namespace

void ChartCanvas::drawForeground(QPainter* painter, const QRectF&)
{
    if (!m_plot.isValid())
        return;
    const Theme& theme = Theme::current();
    const auto drawUpright = [&](qreal x, const QColor& color) {
        if (x >= m_frame.left && x <= m_frame.right)
            painter->fillRect(QRectF(std::round(xOf(x)), m_plot.top(), 1, m_plot.height()), color);
    };
    painter->setLayoutDirection(Qt::LayoutDirectionAuto);
    painter->setFont(font());
    drawBrokenLines(*painter);
    drawGaps(*painter);
    for (const auto& [ms, tone] : std::as_const(m_frame.moments))
        drawUpright(static_cast<qreal>(ms), blend(theme.surface, theme.ink(tone), 60));
    drawLimit(*painter);
    painter->setPen(theme.muted);
    painter->drawText(m_plot, Qt::AlignCenter, m_frame.emptyText);
    const std::optional<Reading> reading = m_cursor ? atCursor() : hovered();
    if (!reading)
        return;
    drawUpright(reading->x, theme.muted);
    if (m_cursor)
        drawCursorTime(*painter, *reading);
    else
        drawReading(*painter, *reading);
}

// The legend has the values, so no card need cover the lines.
void ChartCanvas::drawCursorTime(QPainter& painter, const Reading& reading) const
{
    const Theme& theme = Theme::current();
    const int across = fontMetrics().horizontalAdvance(reading.title) + space::small + space::tight;
    const int left = std::max(0, std::min(qRound(xOf(reading.x)) - (across / 2), width() - across));
    const QRect tag(left, qRound(m_plot.bottom()) + space::tight, across, fontMetrics().height() + 2);
    // Half a label of the axis beside it would be misread.
    painter.fillRect(QRectF(0, tag.top() + space::tight, width(), tag.height()), theme.surface);
    drawPanel(painter, tag, theme.text, theme.text, space::tight);
    painter.setPen(theme.surface);
    painter.drawText(tag, Qt::AlignCenter, reading.title);
}

void ChartCanvas::setBrokenLine(qsizetype series, const QList<QPointF>& corners)
{
    m_brokenLines.insert(series, corners);
    viewport()->update();
}

// They lie on top, so that both show where one runs along a solid line.
void ChartCanvas::drawBrokenLines(QPainter& painter) const
{
    for (const auto& [index, corners] : m_brokenLines.asKeyValueRange()) {
        const ChartSeries& series = m_series.at(index);
        const QValueAxis& axis = series.hasOwnAxis ? *m_ownAxis : *m_up;
        const auto placeOf = [&](QPointF corner) {
            const qreal share = (corner.y() - axis.min()) / (axis.max() - axis.min());
            return QPointF(xOf(corner.x()), m_plot.bottom() - (m_plot.height() * share));
        };
        QList<QLineF> segments;
        for (qsizetype corner = 1; corner < corners.size(); ++corner) {
            const QLineF segment(placeOf(corners.at(corner - 1)), placeOf(corners.at(corner)));
            // Each segment begins with a dash, so a level run of short ones would look solid.
            if (!segments.isEmpty() && segments.last().dy() == 0 && segment.dy() == 0)
                segments.last().setP2(segment.p2());
            else
                segments += segment;
        }
        painter.setPen(penOf(series));
        painter.drawLines(segments);
        if (corners.size() == 1)
            painter.drawEllipse(placeOf(corners.first()), 1, 1);
    }
}

// A little is left at each end, so that a run of a few seconds between two long gaps can be seen and pointed at.
QRectF ChartCanvas::boxOfGap(std::pair<qint64, qint64> gap) const
{
    const auto from = static_cast<qreal>(gap.first);
    const auto to = static_cast<qreal>(gap.second);
    return {QPointF(std::round(xOf(from)) + (from > m_frame.left ? 2 : 0), m_plot.top() - 1),
            QPointF(std::round(xOf(to)) - (to < m_frame.right ? 2 : 0), m_plot.bottom() + 1)};
}

// A series of Qt Charts is one unbroken line, so a gap is painted over it.
void ChartCanvas::drawGaps(QPainter& painter) const
{
    const Theme& theme = Theme::current();
    painter.setPen(theme.muted);
    for (const auto& gap : m_frame.gaps) {
        const QRectF box = boxOfGap(gap);
        if (box.width() <= 0)
            continue;
        painter.fillRect(box, blend(theme.surface, theme.border, 45));
        if (box.width() > fontMetrics().horizontalAdvance(m_frame.gapText) + space::small)
            painter.drawText(box, Qt::AlignCenter, m_frame.gapText);
    }
}

void ChartCanvas::drawLimit(QPainter& painter) const
{
    if (!m_frame.limit || *m_frame.limit < m_frame.scale.low || *m_frame.limit > m_frame.scale.high)
        return;
    const qreal y = std::round(yOf(*m_frame.limit)) + 0.5;
    painter.setPen(QPen(Theme::current().muted, 1, Qt::DashDotLine));
    painter.drawLine(QPointF(m_plot.left(), y), QPointF(m_plot.right(), y));
    const qreal below = y - fontMetrics().height() < m_plot.top() - space::small ? fontMetrics().height() : 0;
    painter.drawText(QPointF(m_plot.left() + space::tight, y - space::tight + below), m_frame.limitText);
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

void ChartCanvas::drawLegend(QPainter& painter) const
{
    const bool isAtCursor = m_cursor && m_cursor->timeMs();
    const QStringList values = isAtCursor ? atCursor().value_or(Reading()).values : m_frame.legendValues;
    const QFontMetrics metrics = fontMetrics();
    const auto spareWith = [&](const QStringList& names) {
        int spare = width();
        for (qsizetype index = 0; index < m_series.size(); ++index)
            spare -= swatchRoom + metrics.horizontalAdvance(names.value(index) + values.value(index));
        return spare;
    };
    QStringList names;
    for (const ChartSeries& series : m_series)
        names += series.name + u' ';
    // Where both do not fit, the swatches must tell the values apart.
    if (isAtCursor && !values.isEmpty() && spareWith(names) < 0)
        names.clear();
    const int gap = std::clamp(spareWith(names) / static_cast<int>(m_series.size()), 0, space::medium);
    int x = 0;
    for (qsizetype index = 0; index < m_series.size(); ++index) {
        drawSwatch(painter, QPointF(x, metrics.height() / 2.0), m_series.at(index));
        x += swatchRoom;
        painter.setPen(Theme::current().muted);
        painter.drawText(x, metrics.ascent(), names.value(index).trimmed());
        x += metrics.horizontalAdvance(names.value(index));
        painter.setPen(Theme::current().text);
        painter.drawText(x, metrics.ascent(), values.value(index));
        x += metrics.horizontalAdvance(values.value(index)) + gap;
    }
}

std::optional<ChartCanvas::Reading> ChartCanvas::readingOutsideGaps(qreal x) const
{
    const auto holdsIt = [this, along = xOf(x)](const auto& gap) {
        const QRectF box = boxOfGap(gap);
        return along > box.left() && along < box.right();
    };
    if (x < m_frame.left || x > m_frame.right || std::ranges::any_of(m_frame.gaps, holdsIt))
        return std::nullopt;
    return m_readingAt(x);
}

std::optional<ChartCanvas::Reading> ChartCanvas::hovered() const
{
    if (!m_pointer || !m_plot.contains(*m_pointer))
        return std::nullopt;
    return readingOutsideGaps(m_frame.left
                              + ((m_frame.right - m_frame.left) * (m_pointer->x() - m_plot.left()) / m_plot.width()));
}

std::optional<ChartCanvas::Reading> ChartCanvas::atCursor() const
{
    const std::optional<qint64> ms = m_cursor ? m_cursor->timeMs() : std::nullopt;
    return ms ? readingOutsideGaps(static_cast<qreal>(*ms)) : std::nullopt;
}

// The cursor goes from point to point, so most moves of the pointer repaint nothing.
void ChartCanvas::pointAt(std::optional<QPointF> pointer)
{
    m_pointer = pointer;
    if (!m_cursor)
        return viewport()->update();
    const std::optional<Reading> reading = hovered();
    m_cursor->moveTo(reading ? std::optional(qRound64(reading->x)) : std::nullopt);
}

void ChartCanvas::drawReading(QPainter& painter, const Reading& reading) const
{
    const Theme& theme = Theme::current();
    const QFontMetrics metrics = fontMetrics();
    const int x = qRound(xOf(reading.x));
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
    painter.drawText(row, Qt::AlignLeft | Qt::AlignAbsolute | Qt::AlignVCenter, reading.title);
    painter.setPen(theme.text);
    for (qsizetype index = 0; index < m_series.size(); ++index) {
        row.translate(0, line);
        drawSwatch(painter, QPointF(row.left(), row.center().y() + 1), m_series.at(index));
        painter.drawText(row.adjusted(swatchRoom, 0, 0, 0), Qt::AlignLeft | Qt::AlignAbsolute | Qt::AlignVCenter,
                         m_series.at(index).name);
        painter.drawText(row, Qt::AlignRight | Qt::AlignAbsolute | Qt::AlignVCenter, reading.values.value(index));
    }
}

} // namespace diwan
