// The part of TablePanel that the operator arranges: its order, and the menu that sorts, hides columns and exports.
#include "ui/widgets/table_panel.h"

#include "ui/widgets/ancestor.h"
#include "ui/widgets/column_layout.h"
#include "ui/widgets/corner_button.h"
#include "ui/widgets/preferences.h"
#include "ui/widgets/table_host.h"

#include <QHeaderView>
#include <QMenu>
#include <QTableView>

namespace diwan {

void TablePanel::setUpMenu()
{
    auto* action = new QAction(themedIcon(Icon::Save), tr("Export this table…"), this);
    action->setObjectName(objectName() + "Export");
    action->setShortcut(QKeySequence(Qt::CTRL | Qt::Key_E));
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(action, &QAction::triggered, this, [this] {
        if (auto* host = ancestorOf<TableHost>(*this))
            host->offerToSave(*this);
    });
    addCornerButton(*this, *m_view->horizontalHeader(), "exportTable", action, [this] { return roomiestHeading(); });

    auto* sorting = new QMenu(tr("Sort by"), m_view);
    sorting->setObjectName(objectName() + "Sorting");
    connect(sorting, &QMenu::aboutToShow, this, [this, sorting] { fillSortMenu(*sorting); });
    sorting->menuAction()->setVisible(
        !std::ranges::all_of(m_model->columns(), &QString::isEmpty, &ColumnHeading::sortKey));
    m_view->addActions({sorting->menuAction(), m_columns->menu()->menuAction(), action});
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
}

// An amount's heading has its room on the other side.
QRect TablePanel::roomiestHeading() const
{
    const QHeaderView& header = *m_view->horizontalHeader();
    QRect roomiest = header.rect();
    int most = space::control - 1;
    for (int column = 0; column < header.count(); ++column) {
        const QRect heading(header.sectionViewportPosition(column), 0, header.sectionSize(column), header.height());
        const int room = heading.width() - header.sectionSizeHint(column);
        if (room > most && m_model->columns().at(column).kind != CellKind::Amount && header.rect().contains(heading)) {
            most = room;
            roomiest = heading;
        }
    }
    return roomiest;
}

void TablePanel::fillSortMenu(QMenu& menu)
{
    menu.clear();
    for (int column = 0; column < m_model->columnCount(); ++column) {
        const ColumnHeading& heading = m_model->columns().at(column);
        if (heading.sortKey.isEmpty())
            continue;
        const PageRequest& order = m_model->order();
        const Icon arrow = heading.sortKey != order.sortBy ? Icon::None : order.descending ? Icon::Down : Icon::Up;
        addMenuAction(menu, {heading.sortKey, heading.title, arrow, [this, column] { cycleOrder(column); }});
    }
}

void TablePanel::sortBy(const QString& sortKey, Qt::SortOrder order)
{
    m_model->setOrder(sortKey, order == Qt::DescendingOrder);
    showOrder();
    reload();
}

void TablePanel::chooseOrder(const QString& sortKey, Qt::SortOrder order)
{
    sortBy(sortKey, order);
    rememberFor(*this, "order/" + objectName(), QString((order == Qt::DescendingOrder ? u'-' : u'+') + sortKey));
}

void TablePanel::recallOrder()
{
    const QString kept = recallFor(*this, "order/" + objectName()).toString();
    const QString key = kept.mid(1);
    if (!key.isEmpty() && std::ranges::count(m_model->columns(), key, &ColumnHeading::sortKey) > 0) {
        m_model->setOrder(key, kept.startsWith(u'-'));
        showOrder();
    }
}

void TablePanel::cycleOrder(int column)
{
    const QString key = m_model->columns().at(column).sortKey;
    const PageRequest order = m_model->order();
    if (key.isEmpty())
        showOrder();
    else if (key != order.sortBy)
        chooseOrder(key, Qt::AscendingOrder);
    else if (!order.descending)
        chooseOrder(key, Qt::DescendingOrder);
    else
        chooseOrder({}, Qt::AscendingOrder);
}

void TablePanel::showOrder()
{
    const PageRequest& order = m_model->order();
    const QList<ColumnHeading>& columns = m_model->columns();
    const auto sorted = std::ranges::find(columns, order.sortBy, &ColumnHeading::sortKey);
    const int section =
        order.sortBy.isEmpty() || sorted == columns.end() ? -1 : static_cast<int>(sorted - columns.begin());
    m_view->horizontalHeader()->setSortIndicator(section, order.descending ? Qt::DescendingOrder : Qt::AscendingOrder);
}

} // namespace diwan
