#include "ui/widgets/tab_order.h"

#include <QGridLayout>

#include <numeric>

namespace diwan {

namespace {

void addInOrderOf(const QLayout& layout, QWidgetList& widgets)
{
    std::vector<int> items(size_t(layout.count()));
    std::iota(items.begin(), items.end(), 0);
    if (const auto* grid = qobject_cast<const QGridLayout*>(&layout)) {
        std::ranges::sort(items, {}, [grid](int item) {
            std::array<int, 4> place{};
            grid->getItemPosition(item, &place[0], &place[1], &place[2], &place[3]);
            return place;
        });
    }
    for (const int index : items) {
        QLayoutItem* item = layout.itemAt(index);
        if (item->widget())
            widgets += item->widget();
        else if (item->layout())
            addInOrderOf(*item->layout(), widgets);
    }
}

/// Those in its layout, and then from the top down those that it places itself, as a tab widget does.
QWidgetList childrenInOrder(const QWidget& parent)
{
    QWidgetList children;
    if (parent.layout())
        addInOrderOf(*parent.layout(), children);
    QWidgetList others = parent.findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    others.removeIf([&children](QWidget* child) { return children.contains(child); });
    std::ranges::sort(others, {}, [](const QWidget* child) { return std::pair(child->y(), child->x()); });
    return children + others;
}

} // namespace

QWidgetList tabStopsOf(const QWidget& window)
{
    QWidgetList stops;
    for (QWidget* child : childrenInOrder(window)) {
        if (!child->isVisible() || child->isWindow())
            continue;
        if ((child->focusPolicy() & Qt::TabFocus) && !child->focusProxy())
            stops += child;
        stops += tabStopsOf(*child);
    }
    return stops;
}

void orderTabStops(const QWidget& window)
{
    const QWidgetList stops = tabStopsOf(window);
    for (qsizetype index = 1; index < stops.size(); ++index)
        QWidget::setTabOrder(stops[index - 1], stops[index]);
}

} // namespace diwan
