// Limits how many calls are under way at once. The others wait in turn, holding no thread. Thread-safe.
#pragma once

#include "services/runtime/signal.h"

#include <deque>

namespace diwan {

class Bulkhead {
public:
    explicit Bulkhead(int limit)
        : m_free(limit)
    {
    }

    /// A wait for a place ends on cancel, and the call is then never made.
    template <typename T>
    Task<T> run(Task<T> call)
    {
        co_await enter();
        Outcome<T> outcome = co_await call.outcome();
        leave();
        co_return outcome.take();
    }

private:
    Task<> enter();
    void leave();

    std::mutex m_mutex;
    int m_free;
    std::deque<std::shared_ptr<Signal>> m_waiting; ///< One for each task, so the executors' bounds are its own.
};

} // namespace diwan
