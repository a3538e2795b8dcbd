#include "ui/shell/main_window.h"

#include "services/backups/restore.h"
#include "services/storage/book.h"
#include "services/storage/postgres/postgres_errors.h"
#include "ui/backups/restore_form.h"
#include "ui/backups/server_form.h"
#include "ui/manual/manual_sheet.h"
#include "ui/shell/about_dialog.h"
#include "ui/shell/appearance.h"
#include "ui/shell/gatehouse.h"
#include "ui/shell/new_book_form.h"
#include "ui/shell/welcome_page.h"
#include "ui/shell/window_menu.h"
#include "ui/widgets/empty_state.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/tab_order.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileOpenEvent>
#include <QScreen>
#include <QShortcut>
#include <QStackedLayout>

namespace diwan {

namespace {
constexpr QLatin1String geometryPreference("geometry");
} // namespace

MainWindow::MainWindow(BookSource& books, QString firstPage, QVariantMap preferences)
    : m_books(books)
    , m_firstPage(std::move(firstPage))
    , m_views(new QStackedLayout(this))
    , m_preferences(std::move(preferences))
{
    setObjectName("window");
    setWindowIcon(themedIcon(Icon::Logo));
    setMinimumSize(1'024, 640);
    m_bookThread.setObjectName("book-opener");
    m_bookThread.setMaxThreadCount(1);
    m_bookThread.setExpiryTimeout(-1);
    if (!restoreGeometry(m_preferences.value(geometryPreference).toByteArray()))
        resize(1'280, 720);
    m_savingPause.setSingleShot(true);
    m_savingPause.setInterval(std::chrono::seconds(1));
    connect(&m_savingPause, &QTimer::timeout, this, &MainWindow::savePreferences);
    makeMenuAndWelcome();
    new QShortcut(QKeySequence(Qt::CTRL | Qt::Key_Q), this, this, [this] { close(); });
    QCoreApplication::instance()->installEventFilter(this);
    showWelcome();
}

void MainWindow::showWithinScreen()
{
    // The frame is not known until the window is shown.
    const QSize room = screen()->availableSize().shrunkBy({0, space::control, 0, 0});
    width() > room.width() || height() > room.height() ? showMaximized() : show();
}

MainWindow::~MainWindow()
{
    m_bookThread.waitForDone();
    delete m_gatehouse;
    delete m_wait;
}

void MainWindow::makeMenuAndWelcome()
{
    const auto setTheme = [this](Theme::Mode mode) {
        Theme::apply(mode);
        remember(themePreference, codeOf(mode));
    };
    // Queued, since the menu that asks for it is replaced.
    const auto setLanguage = [this](Language language) {
        QMetaObject::invokeMethod(this, [this, language] { switchLanguage(language); }, Qt::QueuedConnection);
    };
    m_menu = new WindowMenu({[this] { showAbout(); }, setLanguage, setTheme}, *this);
    m_welcome = new WelcomePage({.tryDemo = [this] { openDemo(); },
                                 .newBook = [this] { newBook(); },
                                 .open = [this](const QString& path) { openBook(path); },
                                 .connect = [this] { offerToConnect({}); },
                                 .restore = [this] { offerRestore({}); }},
                                *m_menu);
    m_views->addWidget(m_welcome);
}

void MainWindow::switchLanguage(Language language)
{
    // No menu is in reach while a book opens or closes.
    if (m_isBusy)
        return;
    remember(languagePreference, codeOf(language));
    if (language == currentLanguage())
        return;
    applyLanguage(language);
    delete m_welcome;
    const std::unique_ptr<WindowMenu> earlierMenu(m_menu);
    makeMenuAndWelcome();
    if (!m_gatehouse)
        return showWelcome();
    m_gatehouse->remake(*m_menu);
    showTitle();
}

void MainWindow::remember(const QString& key, const QVariant& value)
{
    m_preferences.insert(key, value);
    m_unsavedPreferences.insert(key, value);
    m_savingPause.start();
}

// Only what was changed here, since another window may have changed the rest.
void MainWindow::savePreferences()
{
    m_savingPause.stop();
    offThread([this, changed = std::exchange(m_unsavedPreferences, {})] { m_books.savePreferences(changed); },
              [](const std::exception_ptr&) {});
}

void MainWindow::offThread(std::function<void()> work, std::function<void(const std::exception_ptr&)> done)
{
    m_bookThread.start([this, work = std::move(work), done = std::move(done)] {
        std::exception_ptr thrown;
        try {
            work();
        } catch (...) {
            thrown = std::current_exception();
        }
        QMetaObject::invokeMethod(this, [done, thrown] { done(thrown); }, Qt::QueuedConnection);
    });
}

void MainWindow::open(const Opener& opener, const std::function<void(const std::optional<Error>&)>& done)
{
    m_isBusy = true;
    const auto opened = std::make_shared<std::unique_ptr<OpenBook>>();
    offThread([opened, opener] { *opened = opener(); },
              [this, opened, done](const std::exception_ptr& thrown) {
                  m_isBusy = false;
                  m_book = std::move(*opened);
                  endWait();
                  if (m_book)
                      showBook();
                  done(thrown ? std::optional(Error::from(thrown)) : std::nullopt);
                  if (m_wantsToClose)
                      close();
              });
}

void MainWindow::openFromWelcome(const Opener& opener, const QString& path)
{
    if (m_isBusy || m_book)
        return;
    m_welcome->banner().hide();
    showWait(tr("Opening the book…"), {});
    open(opener, [this, path](const std::optional<Error>& error) {
        if (!error)
            return;
        if (error->code() == serverPasswordCode && !path.isEmpty() && !m_onOpenFailed)
            return offerToConnect(path);
        const Action restore{"restoreDamaged", tr("Restore…"), Icon::None, [this, path] { offerRestore(path); }};
        m_welcome->banner().showError(*error, !path.isEmpty() && callsForRestore(*error) ? restore : Action());
        if (m_onOpenFailed)
            m_onOpenFailed(*error);
    });
}

void MainWindow::openBook(const QString& path)
{
    openFromWelcome([this, path] { return m_books.open(path); }, path);
}

void MainWindow::openDemo(const QString& path)
{
    openFromWelcome([this, path] { return m_books.openDemo(path); });
}

void MainWindow::newBook()
{
    auto* form = new NewBookForm(this);
    form->onSubmit([this, form] {
        open([this, draft = form->draft()] { return m_books.create(draft); },
             [form](const std::optional<Error>& error) { error ? form->showError(*error) : form->finish(); });
    });
    form->open();
}

void MainWindow::offerToConnect(const QString& address)
{
    auto* form = new ServerForm("connectForm", tr("Connect to a shared book"), tr("Connect"), this);
    form->setIntroduction(tr("Whoever looks after your PostgreSQL server has these details. To put a book there, open "
                             "it and use Jobs, Backups, Copy to a server."));
    form->setFieldVisible("remember", true);
    if (!address.isEmpty())
        form->fillFrom(address);
    form->onSubmit([this, form] {
        open([this, location = form->location(),
              remembers = form->isChecked("remember")] { return m_books.connect(location, remembers); },
             [form](const std::optional<Error>& error) { error ? form->showError(*error) : form->finish(); });
    });
    form->open();
}

void MainWindow::offerRestore(const QString& path)
{
    const auto book = std::make_shared<QString>(path);
    const auto backup = std::make_shared<QString>();
    offThread(
        [this, book, backup] {
            if (book->isEmpty())
                *book = m_books.recentBooks().value(0);
            if (!book->isEmpty())
                *backup = m_books.lastBackupOf(*book);
        },
        [this, book, backup](const std::exception_ptr&) { showRestoreForm(*book, *backup); });
}

void MainWindow::showRestoreForm(const QString& path, const QString& backup)
{
    // A second click, or another book, may have come while the backups were looked for.
    if (m_isBusy || m_book || QApplication::activeModalWidget())
        return;
    auto* form = new RestoreForm(path, backup, this);
    form->onSubmit([this, form] {
        open([this, from = form->backup(), to = form->book(),
              by = form->claimant()] { return m_books.restore(from, to, by); },
             [this, form](const std::optional<Error>& error) {
                 if (error)
                     return form->showError(*error);
                 form->finish();
                 m_welcome->banner().hide();
                 m_gatehouse->go("jobs", {{"tab", "backups"}});
             });
    });
    form->open();
}

void MainWindow::showBook()
{
    // Queued, since the button that asks for it is deleted with the workspace.
    const auto askToClose = [this] { QMetaObject::invokeMethod(this, &MainWindow::closeBook, Qt::QueuedConnection); };
    m_gatehouse = new Gatehouse(*m_book, askToClose, *m_menu);
    m_gatehouse->go(m_firstPage);
    m_views->setCurrentIndex(m_views->addWidget(m_gatehouse));
    showTitle();
}

void MainWindow::showTitle()
{
    setWindowTitle(tr("%1 – Diwan").arg(m_book->services().book.name));
}

void MainWindow::closeBook()
{
    if (!m_gatehouse)
        return;
    m_isBusy = true;
    showWait(tr("Finishing the work in hand…"),
             tr("Payments and receipts that have begun are being completed. A long job has a minute to finish, or can "
                "be cancelled."),
             new JobBar(m_book->services().jobs));
    delete std::exchange(m_gatehouse, nullptr);
    offThread([book = m_book.get()] { book->stop(); },
              [this](const std::exception_ptr&) {
                  showWait(tr("Closing the book…"), {});
                  offThread([book = m_book.release()] { delete book; },
                            [this](const std::exception_ptr&) {
                                m_isBusy = false;
                                m_wantsToClose ? void(close()) : showWelcome();
                            });
              });
}

void MainWindow::showWelcome()
{
    endWait();
    setWindowTitle(tr("Diwan"));
    const auto recent = std::make_shared<QStringList>();
    offThread([this, recent] { *recent = m_books.recentBooks(); },
              [this, recent](const std::exception_ptr&) { m_welcome->setRecentBooks(*recent); });
}

void MainWindow::showAbout()
{
    const auto places = std::make_shared<QList<Place>>();
    offThread([this, places] { *places = m_books.places(); },
              [this, places](const std::exception_ptr&) { (new AboutDialog(*places, this))->open(); });
}

void MainWindow::showWait(const QString& title, const QString& text, QWidget* detail)
{
    auto* wait = new QWidget;
    wait->setObjectName("wait");
    QVBoxLayout* column = makeColumn({new EmptyState({Icon::Logo, title, text})});
    column->setStretch(0, 1);
    if (detail)
        column->addWidget(detail);
    column->setContentsMargins(space::large, space::large, space::large, space::small);
    wait->setLayout(column);
    m_views->setCurrentIndex(m_views->addWidget(wait));
    delete std::exchange(m_wait, wait);
}

void MainWindow::endWait()
{
    m_views->setCurrentWidget(m_welcome);
    delete std::exchange(m_wait, nullptr);
}

// It sees the events of the whole program, and so a key in any dialog.
bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    // macOS gives a double-clicked file to the application as an event, and not as an argument.
    if (event->type() == QEvent::FileOpen)
        openBook(static_cast<QFileOpenEvent*>(event)->file());
    const auto* target = event->type() == QEvent::KeyPress ? qobject_cast<QWidget*>(watched) : nullptr;
    const int key = target ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Tab || key == Qt::Key_Backtab)
        orderTabStops(*target->window());
    if (key == Qt::Key_F1)
        ManualSheet::openFor(*this);
    return key == Qt::Key_F1;
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!m_book && !m_isBusy) {
        remember(geometryPreference, saveGeometry());
        savePreferences();
        return event->accept();
    }
    event->ignore();
    m_wantsToClose = true;
    QMetaObject::invokeMethod(this, &MainWindow::closeBook, Qt::QueuedConnection);
}

} // namespace diwan
