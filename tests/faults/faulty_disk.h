// A disk that fails at a chosen write or sync: SQLite's default VFS for as long as this lives. It spares the sandbox
// gateway's file, which stands for another machine's, and the flight recorder's.
#pragma once

#include <QFile>
#include <QRandomGenerator>

#include <map>
#include <mutex>
#include <sqlite3.h>

namespace diwan {

enum class DiskFault {
    PassingError, ///< One operation fails.
    LastingError, ///< So do all after it. What was written before stays, though its sync failed.
    Full, ///< Writes fail from then on.
    PowerCut, ///< As a lasting error, and any write that was not synced may be lost.
};

enum class DiskOperation { Write, Sync }; ///< Truncating counts as writing.

/// Every connection must be closed before it is destroyed. Thread-safe.
class FaultyDisk {
public:
    FaultyDisk();
    ~FaultyDisk();
    Q_DISABLE_COPY_MOVE(FaultyDisk)

    /// The fault comes at the `number`th such operation from now, counted from 1.
    void arm(DiskFault fault, DiskOperation operation, int number);
    void strikeNow();
    [[nodiscard]] bool hasStruck() const;
    /// After a power cut, with no connection open, it undoes all or a random half of the writes that were not synced.
    void mend(QRandomGenerator& random);

private:
    struct File;
    struct Overwritten {
        qint64 offset = 0;
        QByteArray bytes;
    };
    struct Unsynced {
        QFile file; ///< Held open, so that it is followed through a rename.
        std::vector<Overwritten> writes;
    };

    static FaultyDisk& of(sqlite3_vfs* vfs) { return *static_cast<FaultyDisk*>(vfs->pAppData); }
    static int open(sqlite3_vfs* vfs, const char* name, sqlite3_file* file, int flags, int* flagsUsed);
    static int remove(sqlite3_vfs* vfs, const char* name, int syncsFolder);
    static int write(sqlite3_file* file, const void* bytes, int size, sqlite3_int64 offset);
    static int truncate(sqlite3_file* file, sqlite3_int64 size);
    static int sync(sqlite3_file* file, int flags);

    bool fails(const File& file, DiskOperation operation);
    void keepOverwritten(const char* name, qint64 offset, int size);

    sqlite3_vfs* m_real;
    sqlite3_vfs m_vfs;
    mutable std::mutex m_mutex;
    std::optional<DiskFault> m_fault;
    DiskOperation m_operation = DiskOperation::Write;
    int m_countdown = 0;
    bool m_hasStruck = false;
    std::map<std::string, Unsynced> m_unsynced;
};

} // namespace diwan
