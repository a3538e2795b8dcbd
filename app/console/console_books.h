// Opens books for the window: each with its services, its monitoring and, for the demo, its traffic.
#pragma once

#include "services/runtime/clock.h"
#include "services/secrets/keychain.h"
#include "services/settings/configuration.h"
#include "ui/shell/book_source.h"

namespace diwan {

class Institution;
class ProcessLog;

class ConsoleBooks final : public BookSource {
public:
    /// `stateFile` keeps the list of recent books, and the window's preferences.
    ConsoleBooks(SettingsSource settings, QString stateFile, const Clock& clock, ProcessLog* log = nullptr);

    /// Is called with each book as it opens. If it throws, the book does not open.
    void onOpening(std::function<void(Institution&)> prepare) { m_prepare = std::move(prepare); }

    /// Stands in for the system's keychain, and must outlive this.
    void useKeychain(SecretStore& keychain) { m_keychain = &keychain; }

    std::unique_ptr<OpenBook> open(const QString& path) override;
    std::unique_ptr<OpenBook> connect(const BookLocation& location, bool remembersPassword) override;
    std::unique_ptr<OpenBook> create(const BookDraft& draft) override;
    std::unique_ptr<OpenBook> openDemo(const QString& path) override;
    std::unique_ptr<OpenBook> restore(const QString& backup, const QString& path, const Claimant& claimant) override;
    QString lastBackupOf(const QString& path) override;
    QStringList recentBooks() override;
    QList<Place> places() override;
    QVariantMap preferences() override;
    void savePreferences(const QVariantMap& changed) override;

private:
    std::unique_ptr<OpenBook> openUnlocked(const BookLocation& location);

    Keychain m_systemKeychain;
    SecretStore* m_keychain = &m_systemKeychain;
    SettingsSource m_settings;
    QString m_stateFile;
    const Clock& m_clock;
    ProcessLog* m_log;
    std::function<void(Institution&)> m_prepare = [](Institution&) {};
};

} // namespace diwan
