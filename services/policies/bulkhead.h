// Limits how many calls are under way at once. The others wait in turn, holding no thread. Thread-safe.
#pragma once

#include "services/runtime/signal.h"

#include <map>
#include <memory>
#include <mutex>

namespace diwan {

struct BulkheadStatus {
    int inFlight = 0;
    int waiting = 0;
};

class Bulkhead {
    struct Leave {
        void operator()(Bulkhead* bulkhead) const;
    };

public:
    /// Is given up when it is destroyed.
    using Place = std::unique_ptr<Bulkhead, Leave>;

    /// 0 is no limit.
    explicit Bulkhead(int limit)
        : m_limit(limit)
    {
    }

    /// A wait for a place ends on cancel, and the call is then never made.
    template <typename T>
    Task<T> run(Task<T> call)
    {
        noteUse();
        const Place place = co_await enter();
        co_return co_await call;
    }

    Task<Place> enter();

    /// A higher limit lets waiters in at once. A lower one stops no call, and lets none in until enough have ended.
    void resize(int limit);
    [[nodiscard]] BulkheadStatus status() const;

private:
    void noteUse() const;
    [[nodiscard]] bool hasRoom() const { return m_limit <= 0 || m_inFlight < m_limit; }
    void admitWaiters();

    mutable std::mutex m_mutex;
    int m_limit;
    int m_inFlight = 0;
    quint64 m_lastTicket = 0;
    std::map<quint64, std::shared_ptr<Signal>> m_waiting; ///< One for each task, so the executors' bounds are its own.
};

} // namespace diwan
