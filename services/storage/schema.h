// What a kind of database holds, and how each version follows from the last.
#pragma once

#include <QStringList>

#include <chrono>

namespace diwan {

inline constexpr std::chrono::seconds usualPatience{30};

struct Migration {
    /// Statements that SQLite and PostgreSQL both accept, each ended by a semicolon. `$KEY` is the type of an `id`.
    QString sql;
    QStringList appendOnly; ///< New tables whose rows can never be changed or removed.
    QStringList sealed; ///< New tables that are append-only, and whose every row an audit entry vouches for.

    [[nodiscard]] QStringList statements() const;
};

struct Schema {
    qint32 applicationId = 0; ///< Tells this kind of database from any other.
    QList<Migration> migrations; ///< A database's version is the number of these that it has had.
    QString onEveryCommit; ///< A statement, if any, that ends each group of writes.
    std::chrono::seconds patience = usualPatience; ///< With another process that holds the write lock.
    bool hasDesks = true; ///< False if its processes need not know of each other, which spares a server a session.

    [[nodiscard]] QStringList tables() const; ///< In the order in which they were made.
    [[nodiscard]] QStringList sealedTables() const;
    [[nodiscard]] Schema atVersion(qint64 version) const;
};

} // namespace diwan
