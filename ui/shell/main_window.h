// Diwan's one window. It opens and closes books on a thread of their own, and closes only once their work has drained.
#pragma once

#include "models/language/language.h"
#include "ui/shell/book_source.h"
#include "ui/widgets/preferences.h"

#include <QCoreApplication>
#include <QThreadPool>
#include <QTimer>
#include <QWidget>

class QStackedLayout;

namespace diwan {

class Error;
class Gatehouse;
class WelcomePage;
class WindowMenu;

class MainWindow final : public QWidget, public Preferences {
    Q_DECLARE_TR_FUNCTIONS(diwan::MainWindow)

public:
    /// A book opens at `firstPage`.
    MainWindow(BookSource& books, QString firstPage, QVariantMap preferences = {});
    ~MainWindow() override; ///< Blocks if the window was not closed first.

    /// At its remembered size, or else its usual one. On a screen with no room for that, it fills the screen.
    void showWithinScreen();

    void openBook(const QString& path);
    void openDemo(const QString& path = {});
    /// Told when a book that was asked for cannot be opened, as the welcome page then says.
    void onOpenFailed(std::function<void(const Error&)> callback) { m_onOpenFailed = std::move(callback); }

    [[nodiscard]] OpenBook* book() const { return m_gatehouse ? m_book.get() : nullptr; }

    [[nodiscard]] QVariant recall(const QString& key) const override { return m_preferences.value(key); }
    void remember(const QString& key, const QVariant& value) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    using Opener = std::function<std::unique_ptr<OpenBook>()>;

    /// Runs `work` on the book thread, and then `done` here, with what it threw.
    void offThread(std::function<void()> work, std::function<void(const std::exception_ptr&)> done);
    void open(const Opener& opener, const std::function<void(const std::optional<Error>&)>& done);
    void openFromWelcome(const Opener& opener, const QString& path = {});
    void makeMenuAndWelcome();
    void switchLanguage(Language language);
    void savePreferences();
    void newBook();
    void offerToConnect(const QString& address);
    void offerRestore(const QString& path); ///< With no path, of the latest book.
    void showRestoreForm(const QString& path, const QString& backup);
    void showBook();
    void showTitle();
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
    WindowMenu* m_menu = nullptr;
    WelcomePage* m_welcome = nullptr;
    Gatehouse* m_gatehouse = nullptr;
    QWidget* m_wait = nullptr;
    bool m_isBusy = false; ///< Opening or closing a book.
    bool m_wantsToClose = false;
    QVariantMap m_preferences;
    QVariantMap m_unsavedPreferences;
    QTimer m_savingPause;
    QThreadPool m_bookThread;
};

} // namespace diwan
