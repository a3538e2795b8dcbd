// One connection to a database, whichever engine keeps it. It belongs to the thread that made it, and blocks.
#pragma once

#include "services/storage/reader.h"
#include "services/storage/schema.h"

namespace diwan {

class Error;

class Connection {
public:
    enum class Access {
        Read,
        Write,
        Glance, ///< At a file that nobody is writing. It takes no lock, ignores a -wal, and leaves all as it was.
    };

    Connection() = default;
    virtual ~Connection() = default;
    Q_DISABLE_COPY_MOVE(Connection)

    virtual Rows run(const QString& sql, const Values& values = {}) = 0;
    /// Runs a statement whose values are each row's id, counted from `firstId`, and then that row.
    virtual void insert(const QString& sql, qint64 firstId, std::span<const Values> rows);

    /// Runs `work` on one snapshot or, if this is for writing, under the database's write lock and then commits. It
    /// rolls back if anything throws. A commit whose outcome cannot be learnt fails with "unsure-commit".
    virtual void inTransaction(const std::function<void()>& work) = 0;

    /// Until it is given an empty one, a statement is cut short once the test holds. Any thread may make the test.
    virtual void interruptWhen(std::function<bool()> test) = 0;

    /// Whether the process of this number has the database open.
    [[nodiscard]] virtual bool isPresent(qint64 process) = 0;
    /// What the engine finds wrong with its own pages, indexes and references.
    [[nodiscard]] virtual QStringList problems() = 0;

    /// Makes the migration's tables and guards, and runs its statements.
    virtual void apply(const Migration& migration) = 0;
    /// Until the transaction ends, a row may come before the one that it refers to.
    virtual void deferReferences() = 0;
    /// Fills an empty SQLite file with one snapshot. That is a read, so it holds up no writer.
    virtual void copyInto(const QString& emptyFile) = 0;

    /// Whether the error leaves nothing in the transaction to be trusted, as a failing disk or a lost link does.
    static bool spoilsTransaction(const Error& error);
};

inline constexpr QLatin1String noConnectionCode("no-connection");
inline constexpr QLatin1String unsureCommitCode("unsure-commit");

/// Refuses a version that is later than the schema's.
void requireKnownVersion(qint64 version, const Schema& schema, const QString& name);

} // namespace diwan
