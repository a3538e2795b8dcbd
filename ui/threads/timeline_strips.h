// Draws the timeline's lanes in one column of a table. Each state has a shape of its own as well as a colour.
#pragma once

#include "services/monitoring/dumps/thread_timeline.h"

#include <QAbstractItemDelegate>
#include <QCoreApplication>
#include <QWidget>

class QTableView;

namespace diwan {

/// Row N of the view is lane N. The lanes must outlive it.
class LaneDelegate final : public QAbstractItemDelegate {
    Q_DECLARE_TR_FUNCTIONS(diwan::LaneDelegate)

public:
    LaneDelegate(const ThreadLanes& lanes, QTableView& view);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return {}; }
    bool helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                   const QModelIndex& index) override;

private:
    const ThreadLanes& m_lanes;
    QTableView& m_view;
};

/// The times of day, under that column.
class LaneAxis final : public QWidget {
public:
    LaneAxis(const ThreadLanes& lanes, const QTableView& view, int column);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const ThreadLanes& m_lanes;
    const QTableView& m_view;
    int m_column;
};

/// A piece of a lane, for the legend.
class LaneSwatch final : public QWidget {
public:
    explicit LaneSwatch(QList<ThreadBeat> beats);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QList<ThreadBeat> m_beats;
};

} // namespace diwan
