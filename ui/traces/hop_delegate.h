// Draws a row of a waterfall: the step indented under its parent, and its bar on the trace's scale of time.
#pragma once

#include "services/monitoring/traces/waterfall.h"
#include "ui/widgets/cell_delegate.h"

namespace diwan {

class HopDelegate final : public QAbstractItemDelegate {
public:
    static constexpr int stepColumn = 0;
    static constexpr int barColumn = 2;

    enum class Stretch { Queue, Work, Outside, Commit, Wait, Fault };
    static QColor colorOf(Stretch stretch);

    /// The model's rows are the hops of `waterfall`.
    HopDelegate(const PagedModel& model, const std::optional<Waterfall>& waterfall, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    bool helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                   const QModelIndex& index) override;

private:
    [[nodiscard]] const Hop* hopAt(const QModelIndex& index) const;
    void paintStep(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index) const;
    void paintBar(QPainter& painter, const QStyleOptionViewItem& option, const Hop& hop) const;

    const PagedModel& m_model;
    const std::optional<Waterfall>& m_waterfall;
    CellDelegate m_cells;
};

} // namespace diwan
