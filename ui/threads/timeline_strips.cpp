#include "ui/threads/timeline_strips.h"

#include "models/formats/formats.h"
#include "services/monitoring/dumps/dump_text.h"
#include "ui/widgets/label.h"

#include <QHelpEvent>
#include <QPainter>
#include <QTableView>
#include <QToolTip>

namespace diwan {

namespace {

QRect laneIn(const QRect& cell)
{
    return cell.adjusted(space::small, space::tight, -space::small, -space::tight - 1);
}

void drawStretch(QPainter& painter, const QRect& rect, ThreadState state, int height)
{
    const Theme& theme = Theme::current();
    const QRect bar(rect.left(), rect.bottom() + 1 - height, rect.width(), height);
    if (state == ThreadState::Blocked) {
        painter.fillRect(bar, blend(theme.surface, theme.color(SeriesColor::Amber), 45));
        painter.fillRect(bar, QBrush(theme.ink(Tone::Warning), Qt::BDiagPattern));
    } else {
        painter.fillRect(bar, theme.color(state == ThreadState::Running ? SeriesColor::Green : SeriesColor::Grey));
    }
}

void drawLane(QPainter& painter, const QRect& rect, const QList<ThreadBeat>& beats)
{
    constexpr int lowestBar = 4;
    const auto shapeOf = [&rect](const ThreadBeat& beat) {
        const int height = beat.state == ThreadState::Blocked ? rect.height()
                           : beat.state == ThreadState::Running
                               ? lowestBar + ((rect.height() - lowestBar) * beat.busyPercent / 100)
                               : 1;
        return std::pair(beat.state, height);
    };
    const auto edgeOf = [&](auto beat) {
        return rect.left() + static_cast<int>((beat - beats.begin()) * rect.width() / beats.size());
    };
    // Where beats share a pixel, the graver state is drawn last.
    for (const ThreadState state : {ThreadState::Idle, ThreadState::Running, ThreadState::Blocked}) {
        for (auto beat = beats.begin(); beat != beats.end();) {
            const auto shape = shapeOf(*beat);
            const auto end =
                std::find_if(beat, beats.end(), [&](const ThreadBeat& each) { return shapeOf(each) != shape; });
            if (shape.first == state) {
                const QRect stretch(edgeOf(beat), rect.top(), std::max(1, edgeOf(end) - edgeOf(beat)), rect.height());
                drawStretch(painter, stretch, state, shape.second);
            }
            beat = end;
        }
    }
}

} // namespace

LaneDelegate::LaneDelegate(const ThreadLanes& lanes, QTableView& view)
    : QAbstractItemDelegate(&view)
    , m_lanes(lanes)
    , m_view(view)
{
}

void LaneDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    m_view.itemDelegate()->paint(painter, option, index);
    if (index.row() < m_lanes.lanes.size())
        drawLane(*painter, laneIn(option.rect), m_lanes.lanes.at(index.row()).beats);
}

bool LaneDelegate::helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                             const QModelIndex& index)
{
    const QRect lane = laneIn(option.rect);
    if (event->type() != QEvent::ToolTip || index.row() >= m_lanes.lanes.size() || lane.width() <= 0)
        return false;
    const qsizetype count = m_lanes.times.size();
    const qsizetype at = std::clamp<qsizetype>((event->pos().x() - lane.left()) * count / lane.width(), 0, count - 1);
    const ThreadBeat& beat = m_lanes.lanes.at(index.row()).beats.at(at);
    QStringList parts;
    if (beat.state)
        parts << formatTime(m_lanes.times.at(at)) << stateText(*beat.state);
    if (beat.state == ThreadState::Running)
        parts << (beat.busyPercent > 0 ? tr("%1 % busy").arg(formatCount(beat.busyPercent)) : tr("under 1 % busy"));
    if (!beat.task.isEmpty())
        parts << beat.task;
    QToolTip::showText(event->globalPos(), plainToolTip(parts.join(u'\n')), view->viewport(), option.rect);
    return true;
}

LaneAxis::LaneAxis(const ThreadLanes& lanes, const QTableView& view, int column)
    : m_lanes(lanes)
    , m_view(view)
    , m_column(column)
{
    setFont(Theme::font(TextRole::Caption));
    setFixedHeight(fontMetrics().height() + space::tight);
}

void LaneAxis::paintEvent(QPaintEvent*)
{
    if (m_lanes.lanes.isEmpty() || m_view.isColumnHidden(m_column))
        return;
    const QPoint origin = mapFromGlobal(m_view.viewport()->mapToGlobal(QPoint()));
    const QRect lane =
        laneIn({origin.x() + m_view.columnViewportPosition(m_column), 0, m_view.columnWidth(m_column), height()});
    const QDateTime end = m_lanes.times.last();
    const qint64 span = (ThreadTimeline::beat * m_lanes.times.size()).count();
    const qint64 step = span > 60 ? span / 5 : 10;
    QPainter painter(this);
    painter.setPen(Theme::current().muted);
    for (qint64 ago = end.toSecsSinceEpoch() % step; ago < span; ago += step) {
        const int x = lane.right() - static_cast<int>(ago * lane.width() / span);
        const QString text = formatTime(end.addSecs(-ago));
        const int textWidth = fontMetrics().horizontalAdvance(text) + 2;
        painter.drawLine(x, 0, x, space::tight - 1);
        painter.drawText(QRect(std::min(std::max(0, x - (textWidth / 2)), width() - textWidth), space::tight, textWidth,
                               fontMetrics().height()),
                         Qt::AlignCenter, text);
    }
}

LaneSwatch::LaneSwatch(QList<ThreadBeat> beats)
    : m_beats(std::move(beats))
{
    setFixedSize(space::large, space::medium);
}

void LaneSwatch::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    drawLane(painter, rect(), m_beats);
}

} // namespace diwan
