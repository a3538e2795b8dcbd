// The part of TablePanel that offers to export it.
#include "ui/widgets/table_panel.h"

#include "ui/widgets/table_saver.h"

#include <QAction>
#include <QHeaderView>
#include <QTableView>

namespace diwan {

void TablePanel::setUpExport()
{
    auto* action = new QAction(themedIcon(Icon::Save), tr("Export this table…"), this);
    action->setObjectName(objectName() + "Export");
    action->setShortcut(QKeySequence(tr("Ctrl+E")));
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(action, &QAction::triggered, this, [this] {
        if (TableSaver* found = saver())
            found->offerToSave(*this);
    });
    m_view->addAction(action);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);

    // It floats over the header's end while the pointer is on the table, and so takes no room from the columns.
    m_export = makeButton({"exportTable", tr("Export this table"), Icon::Save, [action] { action->trigger(); }});
    m_export->setText({});
    m_export->setParent(this);
    m_export->setToolTip(
        tr("Save these rows as CSV or xlsx (%1)").arg(action->shortcut().toString(QKeySequence::NativeText)));
    m_export->setFocusPolicy(Qt::NoFocus);
    m_export->hide();
}

TableSaver* TablePanel::saver() const
{
    for (QWidget* above = parentWidget(); above; above = above->parentWidget()) {
        if (auto* found = dynamic_cast<TableSaver*>(above))
            return found;
    }
    return nullptr;
}

void TablePanel::enterEvent(QEnterEvent*)
{
    const QRect view(m_view->mapTo(this, QPoint()), m_view->size());
    m_export->setGeometry(QStyle::alignedRect(layoutDirection(), Qt::AlignTrailing | Qt::AlignTop,
                                              {space::control, space::control}, view));
    m_export->setVisible(m_view->isVisible() && m_view->horizontalHeader()->isVisible() && saver());
    m_export->raise();
}

void TablePanel::leaveEvent(QEvent*)
{
    m_export->hide();
}

} // namespace diwan
