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
};

struct Schema {
    qint32 applicationId = 0; ///< Tells this kind of file from any other SQLite file.
    QList<Migration> migrations; ///< A database's version is the number of these that it has had.
    QString onEveryCommit; ///< A statement, if any, that ends each group of writes.
    std::chrono::seconds patience = usualPatience; ///< With another process that holds the file.

    [[nodiscard]] QStringList sealedTables() const
    {
        QStringList tables;
        for (const Migration& migration : migrations)
            tables += migration.sealed;
        return tables;
    }
};

} // namespace diwan
