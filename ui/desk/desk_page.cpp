#include "ui/desk/desk_page.h"

#include "services/access/access_control.h"
#include "services/calendar/calendar_service.h"
#include "services/runtime/runtime.h"
#include "services/storage/book.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/ticker.h"

#include <QTabBar>
#include <QTabWidget>

namespace diwan {

bool Desk::may(Permission permission) const
{
    return services.access.may(operatorName, permission);
}

QDate Desk::today() const
{
    return services.runtime.clock.today();
}

Currency Desk::currency() const
{
    return services.book.currency;
}

DeskPage::DeskPage(const Desk& desk, const QString& name, const QString& title, const QString& subtitle)
    : ConsolePage(name, title, subtitle)
    , m_desk(desk)
    , m_today(desk.today())
{
    // Midnight changes today's figures and what is overdue, and no event tells of it.
    new Ticker(*this, std::chrono::seconds(1), [this] {
        if (const QDate today = m_desk.today(); std::exchange(m_today, today) != today)
            markStale();
    });
}

QPushButton* DeskPage::addButtonFor(Permission permission, const Action& action, ButtonKind kind)
{
    QPushButton* button = addButton(action, kind);
    // Only on a change, since the page may disable the button for reasons of its own.
    new Ticker(*this, std::chrono::seconds(1), [this, button, permission, wasAllowed = std::make_shared<bool>(true)] {
        if (const bool isAllowed = m_desk.may(permission); std::exchange(*wasAllowed, isAllowed) != isAllowed) {
            button->setEnabled(isAllowed);
            button->setToolTip(isAllowed ? QString() : DeskWords::tr("Your role does not allow this."));
        }
    });
    return button;
}

HijriCalendar DeskPage::calendar() const
{
    return services().calendar.current();
}

void DeskPage::announce(const QString& text, Tone tone, const Action& action)
{
    banner().showMessage(tone, text, action);
    markStale();
}

QTabWidget* makeTabs(const QString& name, const QString& accessibleName)
{
    auto* tabs = new QTabWidget;
    nameControl(tabs, name, accessibleName);
    nameControl(tabs->tabBar(), name + "Bar", accessibleName);
    return tabs;
}

QWidget* underFilters(std::initializer_list<QWidget*> filters, QWidget* table)
{
    auto* panel = new QWidget;
    QVBoxLayout* column = makeColumn();
    column->addLayout(makeRow(filters));
    column->addWidget(table, 1);
    panel->setLayout(column);
    return panel;
}

} // namespace diwan
