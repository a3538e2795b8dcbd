// Draws a PagedModel's cells by their column's kind, and measures them.
#pragma once

#include "ui/widgets/paged_model.h"

#include <QAbstractItemDelegate>

namespace diwan {

class CellDelegate final : public QAbstractItemDelegate {
public:
    CellDelegate(const PagedModel& model, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    bool helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                   const QModelIndex& index) override;

private:
    const PagedModel& m_model;
    QFont m_codeFont = Theme::font(TextRole::Code);
};

} // namespace diwan
