// Holds a database's write lock against other processes. SQLite before 3.51.3 can lose a commit when two connections
// write and checkpoint at once, and its own lock lets a busy writer starve the others.
#pragma once

#include "services/storage/sqlite/lock_file.h"

#include <chrono>

namespace diwan {

class WriteLock {
public:
    /// Blocks, and fails when its patience ends.
    WriteLock(LockFile& file, std::chrono::seconds patience);
    ~WriteLock();
    Q_DISABLE_COPY_MOVE(WriteLock)

private:
    LockFile& m_file;
};

} // namespace diwan
