// What one process's connections to one database on a PostgreSQL server have in common. Thread-safe.
#pragma once

#include "services/storage/book_location.h"
#include "services/storage/desk.h"
#include "services/storage/postgres/statement_watch.h"
#include "services/storage/schema.h"

#include <optional>

namespace diwan {

class Server {
public:
    Server(BookLocation place, Schema itsSchema)
        : location(std::move(place))
        , schema(std::move(itsSchema))
    {
    }

    void noteReached();
    /// Says whether to wait and try again: a restart is waited out, but no call hangs on a longer outage.
    [[nodiscard]] bool noteUnreachable();
    [[nodiscard]] bool isLongGone() const;

    const BookLocation location;
    const Schema schema;
    const qint64 process = newProcessNumber();
    /// Set once the database has been opened. It changes if the database is replaced.
    std::atomic<qint64> edition = 0;
    /// Whether a thread is trying to reach the server all the time, so that others need not.
    std::atomic<bool> isBeingProbed = false;
    StatementWatch statements;

private:
    mutable std::mutex m_mutex;
    bool m_wasEverReached = false;
    std::optional<std::chrono::steady_clock::time_point> m_lostAt;
};

} // namespace diwan
