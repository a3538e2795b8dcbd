// The window while a book is open: the workspace of whoever is signed in, or else the page on which to sign in.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/shell/book_source.h"

#include <QPointer>
#include <QStackedWidget>

class QDialog;

namespace diwan {

class WindowMenu;
class Workspace;

class Gatehouse final : public QStackedWidget {
public:
    /// The book and the menu must outlive it.
    Gatehouse(OpenBook& book, std::function<void()> closeBook, WindowMenu& menu);

    /// Now, or once someone has signed in.
    void go(const QString& page, const Focus& focus = {});
    /// In the present language, at the same page and with the same operator.
    void remake(WindowMenu& menu);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void askToSignIn();
    void enter(const QString& operatorName);
    void lockIfDue();
    void lock();

    OpenBook& m_book;
    std::function<void()> m_closeBook;
    WindowMenu* m_menu;
    QString m_page;
    Focus m_focus;
    QString m_operatorName;
    Workspace* m_workspace = nullptr; ///< Kept while locked, with what was typed, unless another operator signs in.
    QWidget* m_signIn = nullptr;
    QList<QPointer<QDialog>> m_hiddenDialogs;
    QDateTime m_lastInput;
};

} // namespace diwan
