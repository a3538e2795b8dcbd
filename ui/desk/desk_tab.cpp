#include "ui/desk/desk_tab.h"

#include "ui/widgets/ancestor.h"

#include <QTabBar>

namespace diwan {

DeskTab::DeskTab(DeskPage& page, const QString& name)
    : m_page(page)
{
    setObjectName(name);
}

void DeskTab::layOut(std::initializer_list<QWidget*> controls, std::initializer_list<std::pair<QWidget*, int>> parts)
{
    QHBoxLayout* row = makeRow({}, space::medium);
    for (const auto& [part, share] : parts) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        row->addWidget(part, share);
    }
    QVBoxLayout* column = makeColumn();
    column->addLayout(makeRow(controls));
    column->addLayout(row, 1);
    setLayout(column);
}

DeskTabs::DeskTabs(const QString& name, const QString& accessibleName)
{
    nameControl(this, name, accessibleName);
    nameControl(tabBar(), name + "Bar", accessibleName);
    // News of one tab would puzzle on the next.
    connect(this, &QTabWidget::tabBarClicked, this, [this](int index) {
        if (index >= 0 && index != currentIndex())
            ancestorOf<ConsolePage>(*this)->banner().hide();
    });
    connect(this, &QTabWidget::currentChanged, this, [this] {
        if (isVisible())
            refresh();
    });
}

DeskTab& DeskTabs::tabAt(int index) const
{
    return dynamic_cast<DeskTab&>(*widget(index));
}

void DeskTabs::refresh()
{
    tabAt(currentIndex()).refresh();
}

void DeskTabs::focusOn(const Focus& focus)
{
    int wanted = count() - 1;
    while (wanted > 0 && tabAt(wanted).objectName() != focus.value("tab") + "Tab")
        --wanted;
    setCurrentIndex(wanted);
    tabAt(wanted).focusOn(focus);
}

} // namespace diwan
