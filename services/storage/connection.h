// One SQLite connection through Qt SQL, with its prepared statements. It belongs to the thread that made it.
#pragma once

#include "services/storage/reader.h"
#include "services/storage/schema.h"

#include <QHashFunctions>

#include <unordered_map>

class QSqlError;
struct sqlite3;

namespace diwan {

class Error;

class Connection {
public:
    enum class Access {
        Read,
        Write,
        Glance, ///< At a file that nobody is writing. It takes no lock, ignores a -wal, and leaves all as it was.
    };

    Connection(const QString& path, Access access, std::chrono::seconds patience = usualPatience);
    ~Connection();
    Q_DISABLE_COPY_MOVE(Connection)

    Rows run(const QString& sql, const Values& values = {});
    void keepPrepared(const QString& sql, std::unique_ptr<QSqlQuery> query);

    /// Runs `work` between BEGIN and COMMIT, and rolls back if anything throws.
    void inTransaction(const std::function<void()>& work);

    /// Null where Qt's driver has an SQLite of its own, on whose handles the linked one must not be used.
    [[nodiscard]] sqlite3* nativeHandle() const { return m_handle; }

    [[noreturn]] static void raise(const QSqlError& error);

    /// Whether the error leaves nothing in the transaction to be trusted, as a full or failing disk does.
    static bool spoilsTransaction(const Error& error);

private:
    void close();

    Access m_access;
    QString m_name;
    sqlite3* m_handle = nullptr;
    std::unordered_map<QString, std::unique_ptr<QSqlQuery>> m_prepared; ///< Those not in use.
};

} // namespace diwan
