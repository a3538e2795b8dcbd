// Calls a function at a steady beat for as long as a widget is in view, beginning the moment that it is shown.
#pragma once

#include <QTimer>

#include <functional>

class QWidget;

namespace diwan {

class Ticker final : public QObject {
public:
    Ticker(QWidget& widget, std::chrono::milliseconds interval, std::function<void()> tick);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::function<void()> m_tick;
    QTimer m_timer;
};

} // namespace diwan
