// The strip over the charts, with a sign for each thing that happened in their range. Signs that would overlap are
// drawn as one, with their number. Time runs from left to right in every language, as it does on the charts.
#pragma once

#include "services/monitoring/history/history_range.h"
#include "ui/widgets/chart_cursor.h"

#include <QCoreApplication>

namespace diwan {

class MarkerLane final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::MarkerLane)

public:
    struct Actions {
        std::function<void(const Marker&)> open;
        std::function<void(int halves)> scroll;
        std::function<void(bool isInward, const QDateTime& centre)> zoom; ///< The centre may be invalid.
    };

    MarkerLane(std::shared_ptr<ChartCursor> cursor, Actions actions);

    void display(const HistoryRange& range, bool showsDay);
    [[nodiscard]] const QList<Marker>& markers() const { return m_markers.markers; }
    [[nodiscard]] QPoint positionOf(const QDateTime& time) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Sign {
        int x = 0;
        QList<Marker> markers; ///< The gravest first.
    };

    [[nodiscard]] QString edgeText(qint64 ms) const;
    [[nodiscard]] int xOf(qint64 ms) const;
    [[nodiscard]] qint64 timeAt(int x) const;
    [[nodiscard]] QList<Sign> signs() const;
    [[nodiscard]] std::optional<Sign> signAt(int x) const;
    [[nodiscard]] QString tipAt(int x) const;
    [[nodiscard]] qsizetype chosenIndex() const;
    void measure();
    void choose(qsizetype index);
    void stepCursor(int steps);
    void offer(const Sign& sign);
    void drawSign(QPainter& painter, const Sign& sign) const;

    std::shared_ptr<ChartCursor> m_cursor;
    Actions m_actions;
    MarkerList m_markers;
    qint64 m_fromMs = 0;
    qint64 m_toMs = 0;
    qint64 m_stepMs = 1;
    bool m_showsDay = false;
    QString m_problem;
    int m_edgeWidth = 0; ///< Of the time that is written at each end.
    std::optional<std::pair<RecordKind, QString>> m_chosen; ///< By the keyboard.
};

} // namespace diwan
