#include "ui/widgets/side_list.h"

#include "models/formats/formats.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/painting.h"

#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

namespace diwan {

namespace {

constexpr int noteCountRole = Qt::UserRole;
constexpr int noteErrorRole = Qt::UserRole + 1;

class SideEntryDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex&) const override
    {
        return {space::control, std::max(space::control + 2, option.fontMetrics.height() + space::small)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Theme& theme = Theme::current();
        const bool isChosen = option.state.testFlag(QStyle::State_Selected);
        const bool hasFocus = option.state.testFlag(QStyle::State_HasFocus) && showsFocus(*option.widget);
        const QColor fill = isChosen                                         ? theme.selection
                            : option.state.testFlag(QStyle::State_MouseOver) ? theme.hover
                                                                             : theme.window;
        painter->save();
        painter->setLayoutDirection(option.direction);
        drawPanel(*painter, option.rect.adjusted(0, 1, 0, -1), fill, hasFocus ? theme.accent : fill);
        QFont font = option.font;
        font.setWeight(isChosen ? QFont::DemiBold : QFont::Normal);
        painter->setFont(font);
        const QRect room = option.rect.adjusted(space::small + space::tight, 0, -space::small - space::tight, 0);
        painter->setPen(isChosen ? theme.ink(Tone::Success) : theme.text);
        painter->drawText(
            room, Qt::AlignLeading | Qt::AlignVCenter,
            painter->fontMetrics().elidedText(index.data().toString(), Qt::ElideRight, room.width() - space::large));

        const QRect end = QStyle::alignedRect(option.direction, Qt::AlignTrailing | Qt::AlignVCenter,
                                              {space::medium, space::medium}, room);
        if (index.data(noteErrorRole).toBool()) {
            drawIcon(*painter, end, Icon::Error, theme.ink(Tone::Error));
        } else if (const int count = index.data(noteCountRole).toInt(); count > 0) {
            painter->setPen(theme.ink(Tone::Info));
            painter->drawText(end, Qt::AlignCenter | Qt::TextDontClip, formatCount(count));
        }
        painter->restore();
    }
};

} // namespace

SideList::SideList(const QString& name, const QString& accessibleName, std::function<void(const QString&)> onChosen)
{
    nameControl(this, name, accessibleName);
    setItemDelegate(new SideEntryDelegate(this));
    setFrameShape(QFrame::NoFrame);
    viewport()->setBackgroundRole(QPalette::Window);
    viewport()->setAttribute(Qt::WA_Hover);
    connect(this, &QListWidget::itemSelectionChanged, this, [this, onChosen = std::move(onChosen)] {
        if (!m_isMarking && hasMark())
            onChosen(selectedItems().first()->text());
    });
}

void SideList::mark(const QString& entry)
{
    const QScopedValueRollback marking(m_isMarking, true);
    if (QListWidgetItem* found = findItems(entry, Qt::MatchExactly).value(0))
        setCurrentItem(found, QItemSelectionModel::ClearAndSelect);
    else
        clearSelection();
}

void SideList::setNotes(const QMap<QString, Note>& byEntry)
{
    for (int row = 0; row < count(); ++row) {
        const Note note = byEntry.value(item(row)->text());
        item(row)->setData(noteCountRole, note.count);
        item(row)->setData(noteErrorRole, note.hasError);
    }
}

} // namespace diwan
