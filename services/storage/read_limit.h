// While it lives, a statement on the connection is cut short once the read's time is up or its task is cancelled.
#pragma once

#include "services/runtime/call_context.h"

namespace diwan {

class Connection;

class ReadLimit {
public:
    /// Made by the task that reads.
    ReadLimit(Connection& connection, const Clock& clock, Duration limit);
    ~ReadLimit();
    Q_DISABLE_COPY_MOVE(ReadLimit)

    /// If it has cut a statement short, throws why.
    void throwIfReached() const;

private:
    Connection& m_connection;
    const Clock& m_clock;
    Duration m_limit;
    Instant m_deadline;
    CallContext m_context;
    std::atomic<bool> m_wasReached = false;
};

} // namespace diwan
