// Diwan's one window. It opens and closes books on a thread of their own, and closes only once their work has drained.
#pragma once

#include "ui/shell/book_source.h"

#include <QCoreApplication>
#include <QThreadPool>
#include <QWidget>

class QStackedLayout;

namespace diwan {

class Error;
class Gatehouse;
class WelcomePage;

class MainWindow final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::MainWindow)

public:
    /// A book opens at `firstPage`.
    MainWindow(BookSource& books, QString firstPage);
    ~MainWindow() override; ///< Blocks if the window was not closed first.

    void openBook(const QString& path);
    void openDemo(const QString& path = {});
    /// Told when a book that was asked for cannot be opened, as the welcome page then says.
    void onOpenFailed(std::function<void(const Error&)> callback) { m_onOpenFailed = std::move(callback); }

    [[nodiscard]] OpenBook* book() const { return m_gatehouse ? m_book.get() : nullptr; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    using Opener = std::function<std::unique_ptr<OpenBook>()>;

    /// Runs `work` on the book thread, and then `done` here, with what it threw.
    void offThread(std::function<void()> work, std::function<void(const std::exception_ptr&)> done);
    void open(const Opener& opener, const std::function<void(const std::optional<Error>&)>& done);
    void openFromWelcome(const Opener& opener, const QString& path = {});
    void newBook();
    void offerToConnect(const QString& address);
    void offerRestore(const QString& path); ///< With no path, of the latest book.
    void showRestoreForm(const QString& path, const QString& backup);
    void showBook();
    void closeBook();
    void showWelcome();
    void showAbout();
    void showWait(const QString& title, const QString& text, QWidget* detail = nullptr);
    void endWait();

    BookSource& m_books;
    QString m_firstPage;
    std::function<void(const Error&)> m_onOpenFailed;
    std::unique_ptr<OpenBook> m_book;
    QStackedLayout* m_views;
    WelcomePage* m_welcome;
    Gatehouse* m_gatehouse = nullptr;
    QWidget* m_wait = nullptr;
    bool m_isBusy = false; ///< Opening or closing a book.
    bool m_wantsToClose = false;
    QThreadPool m_bookThread;
};

} // namespace diwan
