#include "ui/widgets/cell_delegate.h"

#include "ui/widgets/label.h"
#include "ui/widgets/painting.h"

#include <QAbstractItemView>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace diwan {

CellDelegate::CellDelegate(const PagedModel& model, QObject* parent)
    : QAbstractItemDelegate(parent)
    , m_model(model)
{
}

void CellDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Theme& theme = Theme::current();
    const QRect& rect = option.rect;
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    painter->fillRect(rect, selected ? theme.selection : theme.surface);
    painter->fillRect(rect.left(), rect.bottom(), rect.width(), 1, blend(theme.surface, theme.border, 60));

    const QRect room = rect.adjusted(space::small, 0, -space::small, -1);
    const auto leading = [&](QSize size) {
        return QStyle::alignedRect(option.direction, Qt::AlignLeading | Qt::AlignVCenter, size.boundedTo(room.size()),
                                   room);
    };
    const PagedModel::Entry* entry = m_model.entryAt(index.row());
    if (!entry) {
        drawPanel(*painter, leading({room.width() * 2 / 3, space::small}), theme.hover, theme.hover, space::tight);
        return;
    }

    const Cell& cell = entry->cells.at(index.column());
    const CellKind kind = m_model.columns().at(index.column()).kind;
    if (cell.text.isEmpty())
        return;
    painter->save();
    // A Latin name keeps its order in an Arabic window, and an Arabic name in an English one.
    painter->setLayoutDirection(Qt::LayoutDirectionAuto);
    painter->setFont(kind == CellKind::Code ? m_codeFont : option.font);
    painter->setPen(cell.tone == Tone::Neutral ? theme.text : theme.ink(cell.tone));
    if (kind == CellKind::Status) {
        drawPill(*painter, leading(pillSize(cell.text)), cell.text, cell.tone);
    } else if (kind == CellKind::Amount) {
        drawTabular(*painter, room, cell.text);
    } else {
        const auto side = QStyle::visualAlignment(option.direction, Qt::AlignLeading | Qt::AlignVCenter);
        painter->drawText(room, static_cast<int>(side) | Qt::TextSingleLine,
                          painter->fontMetrics().elidedText(cell.text, Qt::ElideRight, room.width()));
    }
    painter->restore();
}

QSize CellDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const QString text = index.data().toString();
    const CellKind kind = m_model.columns().at(index.column()).kind;
    const int width = kind == CellKind::Status ? pillSize(text).width()
                      : kind == CellKind::Amount
                          ? tabularWidth(option.font, text)
                          : QFontMetrics(kind == CellKind::Code ? m_codeFont : option.font).horizontalAdvance(text) + 1;
    return {width + (2 * space::small), space::control};
}

bool CellDelegate::helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                             const QModelIndex& index)
{
    const PagedModel::Entry* entry = m_model.entryAt(index.row());
    if (event->type() != QEvent::ToolTip || !entry)
        return false;
    const Cell& cell = entry->cells.at(index.column());
    const bool isCut = sizeHint(option, index).width() > option.rect.width();
    QToolTip::showText(event->globalPos(), plainToolTip(cell.toolTip.isEmpty() && isCut ? cell.text : cell.toolTip),
                       view->viewport(), option.rect);
    return true;
}

} // namespace diwan
