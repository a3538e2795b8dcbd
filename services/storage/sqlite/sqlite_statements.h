// The statements of one SQLite connection, kept prepared. It uses SQLite's own interface, since through Qt SQL each
// value takes several times as long to bind or read.
#pragma once

#include "services/storage/reader.h"

#include <QHashFunctions>

#include <unordered_map>

struct sqlite3;
struct sqlite3_stmt;

namespace diwan {

class SqliteStatements {
public:
    explicit SqliteStatements(sqlite3* connection)
        : m_connection(connection)
    {
    }

    Rows run(const QString& sql, const Values& values);
    void insert(const QString& sql, qint64 firstId, std::span<const Values> rows); ///< As Connection::insert().

private:
    class Stepper;
    struct Finalize {
        void operator()(sqlite3_stmt* statement) const;
    };
    struct Prepared {
        std::unique_ptr<sqlite3_stmt, Finalize> statement;
        bool isInUse = false;
    };

    Prepared& freeStatementFor(const QString& sql);

    sqlite3* m_connection;
    std::unordered_multimap<QString, Prepared> m_prepared; ///< A query can run inside itself.
};

/// The connection's last error.
[[noreturn]] void raiseFromSqlite(sqlite3* connection);

} // namespace diwan
