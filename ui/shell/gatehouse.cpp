#include "ui/shell/gatehouse.h"

#include "services/access/access_control.h"
#include "services/settings/settings_service.h"
#include "ui/shell/sign_in_page.h"
#include "ui/shell/workspace.h"

#include <QApplication>
#include <QDialog>

namespace diwan {

Gatehouse::Gatehouse(OpenBook& book, std::function<void()> closeBook, WindowMenu& menu)
    : m_book(book)
    , m_closeBook(std::move(closeBook))
    , m_menu(&menu)
{
    const AccessControl& access = book.services().access;
    access.needsPassword() ? askToSignIn() : enter(access.resolve({}));
    QCoreApplication::instance()->installEventFilter(this);
    // Not a Ticker, since a window that is minimised must lock too.
    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, &Gatehouse::lockIfDue);
    watch->start(std::chrono::seconds(1));
}

void Gatehouse::go(const QString& page, const Focus& focus)
{
    m_page = page;
    m_focus = focus;
    if (m_workspace)
        m_workspace->go(page, std::exchange(m_focus, {}));
}

void Gatehouse::remake(WindowMenu& menu)
{
    m_menu = &menu;
    if (m_workspace)
        m_page = m_workspace->currentPage();
    delete std::exchange(m_workspace, nullptr);
    if (m_signIn) {
        delete m_signIn;
        askToSignIn();
    } else {
        enter(QString(m_operatorName));
    }
}

void Gatehouse::askToSignIn()
{
    // Queued, since the page that asks is deleted by it.
    const auto enterLater = [this](const QString& name) {
        QMetaObject::invokeMethod(this, [this, name] { enter(name); }, Qt::QueuedConnection);
    };
    m_signIn = new SignInPage(m_book.services(), m_operatorName, {enterLater, m_closeBook});
    setCurrentIndex(addWidget(m_signIn));
}

void Gatehouse::enter(const QString& operatorName)
{
    if (std::exchange(m_operatorName, operatorName) != operatorName || !m_workspace) {
        delete m_workspace;
        m_workspace = new Workspace(m_book, operatorName, {m_closeBook, [this] { lock(); }}, *m_menu);
        addWidget(m_workspace);
        m_workspace->go(m_page, std::exchange(m_focus, {}));
    }
    setCurrentWidget(m_workspace);
    delete std::exchange(m_signIn, nullptr);
    for (const QPointer<QDialog>& dialog : std::exchange(m_hiddenDialogs, {})) {
        if (dialog)
            dialog->show();
    }
    m_lastInput = m_book.services().runtime.clock.wallTime();
}

// By the time of day, which goes on while the computer sleeps.
void Gatehouse::lockIfDue()
{
    const Services& services = m_book.services();
    const std::chrono::milliseconds idle(std::abs(m_lastInput.msecsTo(services.runtime.clock.wallTime())));
    if (idle >= services.settings.current().values().lockAfter
        || !services.access.may(m_operatorName, Permission::Read))
        lock();
}

void Gatehouse::lock()
{
    if (m_signIn || !m_book.services().access.needsPassword())
        return;
    while (QWidget* popup = QApplication::activePopupWidget())
        popup->hide();
    for (QDialog* dialog : m_workspace->findChildren<QDialog*>()) {
        if (dialog->isVisible())
            m_hiddenDialogs += dialog;
    }
    for (const QPointer<QDialog>& dialog : std::as_const(m_hiddenDialogs))
        dialog->hide();
    askToSignIn();
    m_workspace->signOut();
}

bool Gatehouse::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::Wheel
        || type == QEvent::TouchBegin) {
        // The first key after a sleep comes before the timer does, and must not count as having been here.
        const bool wasOpen = !m_signIn;
        lockIfDue();
        if (wasOpen && m_signIn)
            return true;
        m_lastInput = m_book.services().runtime.clock.wallTime();
    } else if (auto* dialog =
                   type == QEvent::Show && m_signIn && m_workspace ? qobject_cast<QDialog*>(watched) : nullptr;
               dialog && m_workspace->findChildren<QDialog*>().contains(dialog)) {
        // Work that ends behind the lock may open a dialog.
        m_hiddenDialogs += dialog;
        QMetaObject::invokeMethod(dialog, &QWidget::hide, Qt::QueuedConnection);
    }
    return QStackedWidget::eventFilter(watched, event);
}

} // namespace diwan
