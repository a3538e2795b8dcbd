// Names and counts the threads that really exist, from their first task until they exit. Thread-safe.
#pragma once

#include "services/runtime/meters.h"
#include "services/runtime/thread_identity.h"

#include <QThreadStorage>

#include <map>
#include <mutex>
#include <vector>

namespace diwan {

struct PoolThread : ThreadIdentity {
    Duration busy{}; ///< In the turns that it has finished.
};

/// Must outlive the threads that have joined it.
class ThreadRoster {
public:
    ThreadRoster(QString prefix, Gauge& size);

    /// Enrols the calling thread under the lowest free number, unless it is enrolled already.
    void join();
    void addBusyTime(Duration turn); ///< Of the calling thread, which has joined.
    [[nodiscard]] std::vector<PoolThread> threads() const;

private:
    struct Seat {
        ThreadRoster& roster;
        int number;
        ThreadIdentity identity;
        std::atomic<Duration> busy;
        ~Seat();
    };

    QString m_prefix;
    Gauge& m_size;
    mutable std::mutex m_mutex;
    std::map<int, const Seat*> m_threads;
    QThreadStorage<Seat*> m_seats; ///< Unlike a thread_local, destroyed before QThreadPool sees the thread end.
};

} // namespace diwan
