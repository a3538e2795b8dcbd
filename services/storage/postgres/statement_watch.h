// Cuts statements short on the server. That takes a connection of its own, so it is done on a thread of its own, which
// starts at the first need and sleeps while nothing is watched. Thread-safe.
#pragma once

#include <QtGlobal>

#include <atomic>
#include <condition_variable>
#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <thread>

struct pg_conn;

namespace diwan {

class StatementWatch {
public:
    /// Ending it waits for a cancellation that is under way, which could else hit a later statement.
    using Handle = std::shared_ptr<void>;

    StatementWatch() = default;
    ~StatementWatch();
    Q_DISABLE_COPY_MOVE(StatementWatch)

    /// Whenever the test holds, whatever the connection is running is cancelled.
    [[nodiscard]] Handle watch(pg_conn* connection, std::function<bool()> test);

private:
    struct Watched;

    void look();

    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::list<std::shared_ptr<Watched>> m_watched;
    bool m_isStopping = false;
    std::thread m_thread;
};

} // namespace diwan
