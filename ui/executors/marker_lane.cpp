#include "ui/executors/marker_lane.h"

#include "models/formats/formats.h"
#include "ui/executors/marker_words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/painting.h"

#include <QPainter>

namespace diwan {

namespace {
constexpr int signSide = 20;
constexpr int signRoom = 44; ///< With the number of the others that it stands for.
} // namespace

MarkerLane::MarkerLane(std::shared_ptr<ChartCursor> cursor, Actions actions)
    : m_cursor(std::move(cursor))
    , m_actions(std::move(actions))
{
    nameControl(this, "markers", tr("What happened in this range. The arrow keys go from one event to the next."));
    setFocusPolicy(Qt::TabFocus);
    setMouseTracking(true);
    setFont(Theme::font(TextRole::Caption));
    setFixedHeight(space::control);
    m_cursor->attach(*this);
}

void MarkerLane::display(const HistoryRange& range, bool showsDay)
{
    m_markers = range.markers;
    m_fromMs = range.fromMs;
    m_toMs = range.toMs;
    m_stepMs = range.stepMs;
    m_showsDay = showsDay;
    m_problem = range.problem;
    measure();
    update();
}

// In noughts, so that the signs stay still while the digits change.
void MarkerLane::measure()
{
    QString text = edgeText(m_toMs);
    std::ranges::replace_if(text, [](QChar character) { return character.isDigit(); }, QChar(u'0'));
    m_edgeWidth =
        fontMetrics().horizontalAdvance(text) + (m_showsDay ? space::small : 0) + space::control + space::small;
}

QString MarkerLane::edgeText(qint64 ms) const
{
    const QDateTime time = QDateTime::fromMSecsSinceEpoch(ms);
    return m_showsDay ? formatDay(time.date()) + u' ' + formatTime(time) : formatTime(time);
}

int MarkerLane::xOf(qint64 ms) const
{
    const qint64 track = std::max(1, width() - (2 * m_edgeWidth));
    return m_edgeWidth
           + int((std::clamp(ms, m_fromMs, m_toMs) - m_fromMs) * track / std::max<qint64>(1, m_toMs - m_fromMs));
}

qint64 MarkerLane::timeAt(int x) const
{
    const int track = std::max(1, width() - (2 * m_edgeWidth));
    return m_fromMs + ((m_toMs - m_fromMs) * std::clamp(x - m_edgeWidth, 0, track) / track);
}

QPoint MarkerLane::positionOf(const QDateTime& time) const
{
    return {xOf(time.toMSecsSinceEpoch()), height() / 2};
}

QList<MarkerLane::Sign> MarkerLane::signs() const
{
    QList<Sign> all;
    for (const Marker& marker : markers()) {
        const int x = positionOf(marker.at).x();
        if (all.isEmpty() || x - all.last().x >= (all.last().markers.size() > 1 ? signRoom + 2 : signSide + 2))
            all += Sign{x};
        QList<Marker>& together = all.last().markers;
        together.insert(std::ranges::upper_bound(together, marker, MarkerWords::isGraver), marker);
    }
    return all;
}

std::optional<MarkerLane::Sign> MarkerLane::signAt(int x) const
{
    for (const Sign& sign : signs()) {
        const int along = x - sign.x + (signSide / 2);
        if (along >= 0 && along <= (sign.markers.size() > 1 ? signRoom : signSide))
            return sign;
    }
    return std::nullopt;
}

QString MarkerLane::tipAt(int x) const
{
    constexpr qsizetype mostListed = 8;
    const std::optional<Sign> sign = signAt(x);
    if (!sign) {
        QStringList lines{m_problem, tr("Click to look closer."),
                          m_markers.hasMore ? tr("The oldest events are left out of so long a range.") : QString()};
        lines.removeAll(QString());
        return lines.join(u'\n');
    }
    if (sign->markers.size() == 1)
        return MarkerWords::paragraph(sign->markers.first(), m_showsDay);
    QStringList lines;
    for (const Marker& marker : sign->markers.mid(0, mostListed))
        lines += MarkerWords::line(marker, m_showsDay);
    if (sign->markers.size() > mostListed)
        lines += tr("And %1 more.").arg(formatCount(sign->markers.size() - mostListed));
    return lines.join(u'\n');
}

qsizetype MarkerLane::chosenIndex() const
{
    const auto found = std::ranges::find_if(
        markers(), [this](const Marker& marker) { return m_chosen == std::pair(marker.kind, marker.key); });
    return found == markers().end() ? -1 : found - markers().begin();
}

void MarkerLane::drawSign(QPainter& painter, const Sign& sign) const
{
    const Theme& theme = Theme::current();
    const RecordKind kind = sign.markers.first().kind;
    const Tone tone = MarkerWords::tone(kind);
    const qsizetype count = sign.markers.size();
    const qsizetype chosen = hasFocus() ? chosenIndex() : -1;
    const bool isChosen = chosen >= 0 && sign.markers.contains(markers().at(chosen));
    const QRect box(sign.x - (signSide / 2), (height() - signSide) / 2, count > 1 ? signRoom : signSide, signSide);
    drawPanel(painter, box, theme.wash(tone), isChosen ? theme.text : blend(theme.wash(tone), theme.ink(tone), 30),
              signSide / 2);
    drawIcon(painter, {box.left() + 3, box.top() + 3, signSide - 6, signSide - 6}, MarkerWords::icon(kind),
             theme.ink(tone));
    painter.setPen(theme.ink(tone));
    if (count > 1)
        painter.drawText(box.adjusted(signSide - 4, 0, -3, 0), Qt::AlignCenter,
                         count > 100 ? QString("+…") : u'+' + formatCount(count - 1));
}

void MarkerLane::paintEvent(QPaintEvent*)
{
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.setLayoutDirection(Qt::LeftToRight);
    drawPanel(painter, rect(), theme.surface, showsFocus(*this) ? theme.accent : theme.border);
    if (m_toMs <= m_fromMs)
        return;
    const QRect room = rect().adjusted(space::small + 2, 0, -space::small - 2, 0);
    painter.setPen(theme.muted);
    painter.drawText(room, Qt::AlignLeft | Qt::AlignVCenter, edgeText(m_fromMs));
    painter.drawText(room, Qt::AlignRight | Qt::AlignVCenter, edgeText(m_toMs));

    const int middle = height() / 2;
    const QRect track(m_edgeWidth, 0, width() - (2 * m_edgeWidth), height());
    if (markers().isEmpty()) {
        const QString text = m_problem.isEmpty() ? tr("No jobs, alerts or changes in this time") : m_problem;
        painter.drawText(track, Qt::AlignCenter, fontMetrics().elidedText(text, Qt::ElideRight, track.width()));
    } else {
        painter.fillRect(track.left(), middle, track.width(), 1, theme.border);
    }
    for (const Marker& marker : markers()) {
        if (marker.until.isValid()) {
            const int x = positionOf(marker.at).x();
            painter.fillRect(x, middle - 1, positionOf(marker.until).x() - x, 3,
                             blend(theme.surface, theme.ink(MarkerWords::tone(marker.kind)), 55));
        }
    }
    if (const std::optional<qint64> ms = m_cursor->timeMs(); ms && *ms >= m_fromMs && *ms <= m_toMs)
        painter.fillRect(xOf(*ms), 1, 1, height() - 2, theme.muted);
    for (const Sign& sign : signs())
        drawSign(painter, sign);
}

} // namespace diwan
