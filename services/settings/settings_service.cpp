#include "services/settings/settings_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"

#include <QDir>
#include <QJsonArray>
#include <QLockFile>
#include <QSaveFile>

namespace diwan {

namespace {

constexpr Operation changeSettings = declared("settings.change");

/// A file's next text, which takes its place only at commit(). No other Diwan changes the file meanwhile.
class PendingSave {
public:
    explicit PendingSave(const QString& path)
        : m_lock(path + ".lock")
        , m_file(path)
    {
        constexpr int longestWaitMs = 2'000;
        if (!QFileInfo(path).dir().mkpath(".") || !m_lock.tryLock(longestWaitMs)) {
            fail(m_lock.error() == QLockFile::LockFailedError ? Text::tr("Another program is changing it.")
                                                              : Text::tr("Its folder cannot be written to."));
        }
    }

    void write(const QString& text)
    {
        if (!m_file.open(QIODevice::WriteOnly) || m_file.write(text.toUtf8()) < 0 || !m_file.flush())
            fail(m_file.errorString());
    }

    void commit()
    {
        if (!m_file.commit())
            fail(m_file.errorString());
    }

private:
    [[noreturn]] void fail(const QString& cause) const
    {
        throw Error::failed(
            "unwritable-file",
            Text::tr("Nothing was changed, as the settings cannot be saved in %1: %2").arg(m_file.fileName(), cause));
    }

    QLockFile m_lock;
    QSaveFile m_file;
};

} // namespace

SettingsService::SettingsService(OperationChain& chain, Book& book, Configuration configuration,
                                 std::function<void(const Settings&)> apply)
    : m_chain(chain)
    , m_book(book)
    , m_apply(std::move(apply))
    , m_configuration(std::move(configuration))
{
}

Configuration SettingsService::current() const
{
    const std::scoped_lock lock(m_mutex);
    return m_configuration;
}

Task<Configuration> SettingsService::show()
{
    return m_chain.run(declared("settings.show"), {}, taskOf([this] { return current(); }));
}

Task<Configuration> SettingsService::change(SettingChanges changes)
{
    const QJsonObject arguments{{"keys", QJsonArray::fromStringList(changes.keys())}};
    return m_chain.run(changeSettings, arguments, m_oneAtATime.run(changeInTurn(std::move(changes))));
}

Task<Configuration> SettingsService::changeInTurn(SettingChanges changes)
{
    const Configuration before = current();
    Configuration after = before.with(changes);
    std::optional<PendingSave> save;
    if (!after.file().isEmpty()) {
        save.emplace(after.file());
        SettingsFile file = SettingsFile::read(after.file());
        after.writeTo(file, changes);
        save->write(file.text());
    }

    const QList<Setting> table = settingsTable();
    co_await m_book.write([&](Transaction& tx) {
        for (const QString& key : changes.keys()) {
            const Setting& setting = findSetting(table, key);
            auditSuccess(tx, changeSettings.name,
                         {{"key", key}, {"from", setting.read(before.values())}, {"to", setting.read(after.values())}});
        }
    });
    if (save)
        save->commit();

    m_apply(after.values());
    {
        const std::scoped_lock lock(m_mutex);
        m_configuration = after;
    }
    m_book.events().publish(SettingsChanged{changes.keys()});
    co_return after;
}

} // namespace diwan
