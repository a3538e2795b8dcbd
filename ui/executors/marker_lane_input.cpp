// How the lane answers the pointer and the keyboard.
#include "ui/executors/marker_lane.h"

#include "ui/executors/marker_words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

#include <QKeyEvent>
#include <QMenu>
#include <QToolTip>

namespace diwan {

bool MarkerLane::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::ToolTip: {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), plainToolTip(tipAt(help->x())), this);
        return true;
    }
    case QEvent::Leave:
    case QEvent::Hide:
    case QEvent::FocusOut:
        m_cursor->moveTo(std::nullopt);
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void MarkerLane::mouseMoveEvent(QMouseEvent* event)
{
    const int x = event->position().toPoint().x();
    const std::optional<Sign> sign = signAt(x);
    setCursor(sign ? Qt::PointingHandCursor : Qt::ArrowCursor);
    m_cursor->moveTo(sign ? sign->markers.first().at.toMSecsSinceEpoch()
                          : (timeAt(x) / m_stepMs * m_stepMs) + (m_stepMs / 2));
}

void MarkerLane::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !rect().contains(event->position().toPoint()) || m_toMs <= m_fromMs)
        return;
    const int x = event->position().toPoint().x();
    const std::optional<Sign> sign = signAt(x);
    m_cursor->moveTo(std::nullopt);
    if (!sign)
        m_actions.zoom(true, QDateTime::fromMSecsSinceEpoch(timeAt(x)));
    else if (sign->markers.size() == 1)
        m_actions.open(sign->markers.first());
    else
        offer(*sign);
}

void MarkerLane::offer(const Sign& sign)
{
    constexpr qsizetype mostOffered = 15;
    constexpr int widestLine = 520;
    auto* menu = new QMenu(this);
    nameControl(menu, "markerMenu", tr("What happened then"));
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const Marker& marker : sign.markers.mid(0, mostOffered)) {
        // A job is named after its file, and a menu takes an ampersand for a shortcut.
        QString text = fontMetrics().elidedText(MarkerWords::line(marker, m_showsDay), Qt::ElideRight, widestLine);
        menu->addAction(themedIcon(MarkerWords::icon(marker.kind), MarkerWords::tone(marker.kind)),
                        text.replace(u'\t', u' ').replace("&", "&&"), this, [this, marker] { m_actions.open(marker); });
    }
    menu->addSeparator();
    menu->addAction(themedIcon(Icon::Search), tr("Look closer"), this,
                    [this, at = sign.markers.first().at] { m_actions.zoom(true, at); });
    menu->popup(mapToGlobal(QPoint(sign.x, height())));
}

void MarkerLane::choose(qsizetype index)
{
    if (markers().isEmpty())
        return;
    const Marker& marker = markers().at(std::clamp<qsizetype>(index, 0, markers().size() - 1));
    const QString text = MarkerWords::paragraph(marker, m_showsDay);
    m_chosen = {marker.kind, marker.key};
    m_cursor->moveTo(marker.at.toMSecsSinceEpoch());
    setAccessibleDescription(text);
    // Later, since a key that is being pressed closes any tool tip.
    QMetaObject::invokeMethod(
        this,
        [this, text, at = QPoint(positionOf(marker.at).x(), height() / 2)] {
            if (isVisible())
                QToolTip::showText(mapToGlobal(at), plainToolTip(text), this);
        },
        Qt::QueuedConnection);
    update();
}

void MarkerLane::stepCursor(int steps)
{
    m_chosen.reset();
    m_cursor->moveTo(std::clamp(m_cursor->timeMs().value_or(m_toMs) + (steps * m_stepMs), m_fromMs, m_toMs));
}

void MarkerLane::keyPressEvent(QKeyEvent* event)
{
    const qsizetype chosen = chosenIndex();
    const qsizetype last = markers().size() - 1;
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right: {
        const int step = event->key() == Qt::Key_Left ? -1 : 1;
        if (event->modifiers().testFlag(Qt::ShiftModifier))
            return stepCursor(step);
        return choose(chosen >= 0 ? chosen + step : step < 0 ? last : 0);
    }
    case Qt::Key_Home:
        return choose(0);
    case Qt::Key_End:
        return choose(last);
    case Qt::Key_PageUp:
        return m_actions.scroll(-1);
    case Qt::Key_PageDown:
        return m_actions.scroll(1);
    case Qt::Key_Plus:
    case Qt::Key_Equal:
    case Qt::Key_Minus: {
        const std::optional<qint64> ms = m_cursor->timeMs();
        return m_actions.zoom(event->key() != Qt::Key_Minus, ms ? QDateTime::fromMSecsSinceEpoch(*ms) : QDateTime());
    }
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space:
        if (chosen >= 0)
            m_actions.open(Marker(markers().at(chosen)));
        return;
    default:
        QWidget::keyPressEvent(event);
    }
}

} // namespace diwan
