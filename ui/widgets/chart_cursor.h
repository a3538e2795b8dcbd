// A moment that several charts show together, so that pointing at one reads them all.
#pragma once

#include <QList>
#include <QPointer>
#include <QWidget>

#include <optional>

namespace diwan {

class ChartCursor {
public:
    /// It is repainted whenever the moment changes.
    void attach(QWidget& widget) { m_widgets += &widget; }

    void moveTo(std::optional<qint64> timeMs) { change(m_pointedAtMs, timeMs); }
    /// Where it is while nothing is pointed at.
    void restAt(std::optional<qint64> timeMs) { change(m_restMs, timeMs); }

    [[nodiscard]] std::optional<qint64> timeMs() const { return m_pointedAtMs ? m_pointedAtMs : m_restMs; }

private:
    void change(std::optional<qint64>& moment, std::optional<qint64> to);

    QList<QPointer<QWidget>> m_widgets;
    std::optional<qint64> m_pointedAtMs;
    std::optional<qint64> m_restMs;
};

} // namespace diwan
