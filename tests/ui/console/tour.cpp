#include "tests/ui/console/tour.h"

#include "services/runtime/runtime.h"
#include "tests/support/window_driver.h"
#include "ui/shell/workspace.h"

#include <QApplication>
#include <QDialog>
#include <QMenu>
#include <QStackedWidget>
#include <QTabWidget>
#include <QTableView>

namespace diwan {

namespace {

/// The others would change the book.
bool opensADialog(const QString& name, const QString& text)
{
    static const QStringList plainlyNamed{"newContract",  "newDonation", "newEntry",          "newFund",
                                          "newRecurring", "nextStep",    "openDonationTrace", "showWorking",
                                          "about",        "openPalette", "shortcuts",         "manual"};
    return text.endsWith(u'…') || plainlyNamed.contains(name);
}

} // namespace

Tour::Tour(QWidget& window, const Services& services, Look look)
    : m_window(window)
    , m_services(services)
    , m_look(std::move(look))
{
}

void Tour::settle(const Services& services)
{
    const auto isForWindow = [](const TaskSnapshot& task) { return task.name.startsWith(u"window"); };
    // An answer often starts the next read, so one quiet turn is not enough.
    int quietTurns = 0;
    const bool isSettled = eventuallyOnScreen([&] {
        const bool isBusy = std::ranges::any_of(services.runtime.io.tasks(), isForWindow)
                            || std::ranges::any_of(services.monitor.tasks(), isForWindow);
        quietTurns = isBusy ? 0 : quietTurns + 1;
        return quietTurns > 3;
    });
    if (!isSettled)
        throw std::runtime_error("The window's calls did not end");
}

void Tour::visitAll()
{
    for (const QString& name : Workspace::pageNames())
        visitPage(name);
    for (const QString& name : QStringList{"manual", "shortcuts", "about"})
        visitDialogOf(name, [&] { m_window.findChild<QAction*>(name)->trigger(); });
    visitDialogOf("palette", [this] { WindowDriver(m_window).click("openPalette"); });
}

void Tour::visitPage(const QString& name)
{
    WindowDriver(m_window).click(name + "Entry");
    QWidget& page = *m_window.findChild<QStackedWidget*>("pages")->currentWidget();
    auto* tabs = page.findChild<QTabWidget*>({}, Qt::FindDirectChildrenOnly);
    if (!tabs)
        return visitScreen(name, page);
    for (int index = 0; index < tabs->count(); ++index) {
        tabs->setCurrentIndex(index);
        visitScreen(QString("%1-%2").arg(name).arg(index), page);
    }
}

void Tour::visitScreen(const QString& name, QWidget& page)
{
    settle(m_services);
    for (QTableView* view : page.findChildren<QTableView*>()) {
        if (view->isVisible() && !view->selectionModel()->hasSelection())
            view->setCurrentIndex(view->model()->index(0, 0));
    }
    settle(m_services);
    m_look(name, m_window);

    QList<std::pair<QString, QPointer<QObject>>> openers;
    for (QPushButton* button : page.findChildren<QPushButton*>()) {
        if (!button->isVisible() || !button->isEnabled())
            continue;
        if (opensADialog(button->objectName(), button->text()))
            openers.emplace_back(button->objectName(), button);
        for (QAction* action : button->findChildren<QAction*>()) {
            if (action->isVisible() && action->isEnabled() && opensADialog(action->objectName(), action->text()))
                openers.emplace_back(action->objectName(), action);
        }
    }
    for (const auto& [opener, control] : openers) {
        const char* signal = qobject_cast<QAction*>(control) ? "trigger" : "click";
        if (control && !m_tried.contains(opener))
            visitDialogOf(name + u'-' + opener, [&] { QMetaObject::invokeMethod(control, signal); });
        m_tried += opener;
    }
}

void Tour::visitDialogOf(const QString& name, const std::function<void()>& open)
{
    const auto openDialog = [this]() -> QDialog* {
        const QList<QDialog*> dialogs = m_window.findChildren<QDialog*>();
        const auto found = std::ranges::find_if(dialogs, &QWidget::isVisible);
        return found == dialogs.end() ? nullptr : *found;
    };
    open();
    settle(m_services);
    if (QDialog* dialog = openDialog(); dialog && !dialog->inherits("QFileDialog"))
        m_look(name, *dialog);
    while (QDialog* dialog = openDialog())
        dialog->reject();
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

} // namespace diwan
