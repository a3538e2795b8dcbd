#include "app/console/console_books.h"

#include "app/assembly/demo_book.h"
#include "app/assembly/institution.h"
#include "app/assembly/server_password.h"
#include "models/errors/error.h"
#include "services/access/access_control.h"
#include "services/backups/backup_folder.h"
#include "services/demo/demo.h"
#include "services/drills/drills.h"
#include "services/folders/standard_folders.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace diwan {

namespace {

class ConsoleBook : public OpenBook {
public:
    ConsoleBook(const BookLocation& location, const Configuration& configuration, const Clock& clock,
                const Surroundings& surroundings)
        : m_institution(location, configuration, clock, surroundings)
    {
        m_institution.keepWatch();
    }

    [[nodiscard]] const Services& services() const final { return m_institution.services(); }
    [[nodiscard]] bool hasTraffic() const override { return false; }
    [[nodiscard]] bool isTrafficOn() const override { return false; }
    void setTraffic(bool) override {}
    [[nodiscard]] Drills* drills() override { return nullptr; }
    void stop() override { m_institution.stop(); }

    Institution& institution() { return m_institution; }

private:
    Institution m_institution;
};

/// A base, so that the file is there before the book opens and until it has closed.
struct HoldsDemoBook {
    DemoBook file;
};

class ConsoleDemo final : HoldsDemoBook, public ConsoleBook {
public:
    ConsoleDemo(const BookLocation& named, const Configuration& configuration, const Clock& clock, ProcessLog* log)
        : HoldsDemoBook{DemoBook(named, clock)}
        , ConsoleBook(file.location(), configuration, clock, {.log = log, .isScratch = file.isScratch()})
        , m_demo(services(), 1)
    {
        m_demo.setTraffic(true);
        institution().startInBackground("demo", play(), soleOperatorOrSystem());
    }
    ~ConsoleDemo() override { stop(); }
    Q_DISABLE_COPY_MOVE(ConsoleDemo)

    [[nodiscard]] bool hasTraffic() const override { return true; }
    [[nodiscard]] bool isTrafficOn() const override { return m_demo.isTrafficOn(); }
    void setTraffic(bool isOn) override { m_demo.setTraffic(isOn); }
    [[nodiscard]] Drills* drills() override { return &m_drills; }
    void stop() override
    {
        m_drills.close();
        ConsoleBook::stop();
    }

private:
    [[nodiscard]] QString soleOperatorOrSystem() const
    {
        const QString sole = services().access.resolve({});
        return sole.isEmpty() ? systemOperator : sole;
    }

    Task<> play()
    {
        // The operator may cancel one of its imports, and the rest of the demo still works.
        Outcome<void> filled = co_await m_demo.fillBook().outcome();
        if (filled.failed() && Error::from(filled.error()).code() != "cancelled")
            filled.take();
        co_await m_demo.driveTraffic();
    }

    Demo m_demo;
    Drills m_drills{services(), m_demo};
};

constexpr QLatin1String recentBooksKey("recent_books");

} // namespace

ConsoleBooks::ConsoleBooks(SettingsSource settings, QString stateFile, const Clock& clock, ProcessLog* log)
    : m_settings(std::move(settings))
    , m_stateFile(std::move(stateFile))
    , m_clock(clock)
    , m_log(log)
{
}

std::unique_ptr<OpenBook> ConsoleBooks::open(const QString& path)
{
    return openUnlocked(unlocked(path, *m_keychain));
}

std::unique_ptr<OpenBook> ConsoleBooks::connect(const BookLocation& location, bool remembersPassword)
{
    const BookLocation accepted = unlocked(location, *m_keychain);
    if (remembersPassword && !location.password().isEmpty())
        rememberPassword(accepted, *m_keychain);
    return openUnlocked(accepted);
}

std::unique_ptr<OpenBook> ConsoleBooks::openUnlocked(const BookLocation& location)
{
    constexpr qsizetype mostRecent = 5;
    auto book =
        std::make_unique<ConsoleBook>(location, Configuration::load(m_settings), m_clock, Surroundings{.log = m_log});
    m_prepare(book->institution());
    QStringList recent = QStringList{book->services().bookLocation} + recentBooks();
    recent.removeDuplicates();
    QSettings(m_stateFile, QSettings::IniFormat).setValue(recentBooksKey, recent.mid(0, mostRecent));
    return book;
}

std::unique_ptr<OpenBook> ConsoleBooks::create(const BookDraft& draft)
{
    // Any other folder must exist, since a mistyped one would hide the book.
    if (QFileInfo(draft.path).dir() == QDir(booksFolder()))
        QDir().mkpath(booksFolder());
    Institution::createBook(draft.path, {draft.name, draft.currency, draft.isSandbox, draft.operatorName}, m_clock,
                            Configuration::load(m_settings).values().keysFolder);
    return open(draft.path);
}

std::unique_ptr<OpenBook> ConsoleBooks::openDemo(const QString& path)
{
    // What is tried out in the demo must not become the settings of a real book.
    const Configuration configuration = Configuration::load(m_settings, Settings::forDemo()).neverSaved();
    auto demo = std::make_unique<ConsoleDemo>(unlocked(path, *m_keychain), configuration, m_clock, m_log);
    m_prepare(demo->institution());
    return demo;
}

std::unique_ptr<OpenBook> ConsoleBooks::restore(const QString& backup, const QString& path, const Claimant& claimant)
{
    const BookLocation location = unlocked(path, *m_keychain);
    Institution::restoreBook(location, backup, claimant, m_clock, Configuration::load(m_settings).values().keysFolder);
    return openUnlocked(location);
}

QString ConsoleBooks::lastBackupOf(const QString& path)
{
    return backupsIn(backupFolderOf(path, Configuration::load(m_settings).values().backupsFolder)).value(0).file;
}

QStringList ConsoleBooks::recentBooks()
{
    QStringList paths = QSettings(m_stateFile, QSettings::IniFormat).value(recentBooksKey).toStringList();
    paths.removeIf([](const QString& path) { return !BookLocation::isAddress(path) && !QFileInfo::exists(path); });
    return paths;
}

QVariantMap ConsoleBooks::preferences()
{
    const QSettings state(m_stateFile, QSettings::IniFormat);
    QVariantMap kept;
    for (const QString& key : state.allKeys())
        kept.insert(key, state.value(key));
    return kept;
}

void ConsoleBooks::savePreferences(const QVariantMap& changed)
{
    QSettings state(m_stateFile, QSettings::IniFormat);
    for (const auto& [key, value] : changed.asKeyValueRange())
        state.setValue(key, value);
}

QList<Place> ConsoleBooks::places()
{
    return About::places(Configuration::load(m_settings));
}

} // namespace diwan
