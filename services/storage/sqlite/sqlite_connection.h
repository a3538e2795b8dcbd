// A connection to a SQLite file.
#pragma once

#include "services/storage/connection.h"

struct sqlite3;

namespace diwan {

class LockFile;
class QtSqlLink;

class SqliteConnection final : public Connection {
public:
    /// With no lock file it takes no write lock but SQLite's own, and knows of no other process.
    SqliteConnection(const QString& path, Access access, std::chrono::seconds patience = usualPatience,
                     LockFile* lockFile = nullptr);
    ~SqliteConnection() override;
    Q_DISABLE_COPY_MOVE(SqliteConnection)

    Rows run(const QString& sql, const Values& values = {}) override;
    void inTransaction(const std::function<void()>& work) override;
    void interruptWhen(std::function<bool()> test) override;
    [[nodiscard]] bool isPresent(qint64 process) override;
    [[nodiscard]] QStringList problems() override;
    void apply(const Migration& migration) override;
    void deferReferences() override;
    void copyInto(const QString& emptyFile) override;

private:
    void commit();

    Access m_access;
    std::chrono::seconds m_patience;
    LockFile* m_lockFile;
    std::unique_ptr<QtSqlLink> m_link;
    /// Null where Qt's driver has an SQLite of its own, on whose handles the linked one must not be used.
    sqlite3* m_handle = nullptr;
    std::function<bool()> m_shouldInterrupt;
};

} // namespace diwan
