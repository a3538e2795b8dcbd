// A connection to a SQLite file.
#pragma once

#include "services/storage/connection.h"
#include "services/storage/sqlite/sqlite_statements.h"

namespace diwan {

class LockFile;

class SqliteConnection final : public Connection {
public:
    /// With no lock file it takes no write lock but SQLite's own, and knows of no other process.
    SqliteConnection(const QString& path, Access access, std::chrono::seconds patience = usualPatience,
                     LockFile* lockFile = nullptr);

    Rows run(const QString& sql, const Values& values = {}) override;
    void insert(const QString& sql, qint64 firstId, std::span<const Values> rows) override;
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
    std::unique_ptr<sqlite3, int (*)(sqlite3*)> m_handle;
    SqliteStatements m_statements;
    std::function<bool()> m_shouldInterrupt;
};

} // namespace diwan
