#include "ui/shell/commands.h"

#include "ui/widgets/ancestor.h"
#include "ui/widgets/card.h"
#include "ui/widgets/empty_state.h"

#include <QMenu>
#include <QTabWidget>

namespace diwan {

namespace {

QString placeOf(const QString& outer, const QString& inner)
{
    return inner.isEmpty() || inner == outer ? outer : ConsolePage::tr("%1 › %2").arg(outer, inner);
}

/// One that is out of view is offered only if it cannot act on a row that the operator does not see.
bool isOffered(const QPushButton& button, const QWidget& holder, bool isInHeader)
{
    if (button.text().isEmpty() || button.window() != holder.window() || !button.isEnabled()
        || !button.isVisibleTo(&holder) || ancestorOf<EmptyState>(button) || ancestorOf<Banner>(button))
        return false;
    const bool opensAForm = button.text().endsWith(u'…');
    return button.isVisible() || isInHeader
           || (opensAForm && !button.property(actsOnRowProperty).toBool() && !ancestorOf<Card>(button));
}

/// The button, or what its menu offers.
QList<WindowCommand> commandsOf(QPushButton* button, const QString& place, Icon icon, const std::function<void()>& show)
{
    const auto commandOf = [&](const QString& title, const std::function<void()>& run) {
        return WindowCommand{title, place, icon, [show, run, button = QPointer(button)] {
                                 show();
                                 // The page may have thought better of it as it came into view.
                                 if (button && button->isVisible() && button->isEnabled())
                                     run();
                             }};
    };
    const auto* menu = button->findChild<QMenu*>();
    if (!menu)
        return {commandOf(button->text(), [button] { button->click(); })};
    QList<WindowCommand> commands;
    for (QAction* action : menu->actions()) {
        if (action->isVisible() && !action->isSeparator())
            commands += commandOf(action->text(), [action] { action->trigger(); });
    }
    return commands;
}

} // namespace

QList<WindowCommand> commandsOf(ConsolePage& page, Icon icon, const std::function<void()>& show)
{
    QList<WindowCommand> commands{{page.title(), {}, icon, show}};
    auto* tabs = page.findChild<QTabWidget*>({}, Qt::FindDirectChildrenOnly);
    for (QPushButton* button : page.findChildren<QPushButton*>()) {
        if ((!tabs || !tabs->isAncestorOf(button)) && isOffered(*button, page, page.isInHeader(*button)))
            commands += commandsOf(button, page.title(), icon, show);
    }
    for (int index = 0; tabs && index < tabs->count(); ++index) {
        const QWidget& tab = *tabs->widget(index);
        const auto showTab = [show, tabs, index] {
            show();
            tabs->setCurrentIndex(index);
        };
        if (tabs->tabText(index) != page.title())
            commands += WindowCommand{tabs->tabText(index), page.title(), icon, showTab};
        for (QPushButton* button : tab.findChildren<QPushButton*>()) {
            if (isOffered(*button, tab, false))
                commands += commandsOf(button, placeOf(page.title(), tabs->tabText(index)), icon, showTab);
        }
    }
    return commands;
}

QList<WindowCommand> commandsOf(const QMenu& menu)
{
    QList<WindowCommand> commands;
    for (QAction* action : menu.actions()) {
        if (action->menu())
            commands += commandsOf(*action->menu());
        else if (!action->isSeparator())
            commands += WindowCommand{action->text(), menu.title(), Icon::Settings, [action] { action->trigger(); }};
    }
    return commands;
}

} // namespace diwan
