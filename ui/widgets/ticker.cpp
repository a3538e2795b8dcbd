#include "ui/widgets/ticker.h"

#include <QEvent>
#include <QWidget>

namespace diwan {

Ticker::Ticker(QWidget& widget, std::chrono::milliseconds interval, std::function<void()> tick)
    : QObject(&widget)
    , m_tick(std::move(tick))
{
    m_timer.setInterval(interval);
    connect(&m_timer, &QTimer::timeout, this, m_tick);
    widget.installEventFilter(this);
}

bool Ticker::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Show) {
        m_timer.start();
        m_tick();
    } else if (event->type() == QEvent::Hide) {
        m_timer.stop();
    }
    return false;
}

} // namespace diwan
