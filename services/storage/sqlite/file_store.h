// A SQLite file, which the processes of one computer share through a lock file beside it.
#pragma once

#include "services/storage/sqlite/lock_file.h"
#include "services/storage/store.h"

namespace diwan {

class FileStore final : public Store {
public:
    FileStore(const QString& path, const Schema& schema);

    [[nodiscard]] const BookLocation& location() const override { return m_location; }
    [[nodiscard]] std::unique_ptr<Connection> connect(Connection::Access access) override;
    [[nodiscard]] qint64 process() const override { return m_process; }
    Task<> nextChange(Timers* timers) override;

private:
    BookLocation m_location;
    std::chrono::seconds m_patience;
    LockFile m_lockFile;
    qint64 m_process = newProcessNumber(); ///< The slot that it holds until the lock file closes.
};

} // namespace diwan
