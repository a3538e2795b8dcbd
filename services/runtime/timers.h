// Every timed wait in the process: one heap of deadlines and one thread. Thread-safe.
#pragma once

#include "services/runtime/signal.h"

#include <functional>
#include <thread>

namespace diwan {

/// Must outlive the tasks that sleep on it.
class Timers {
public:
    explicit Timers(const Clock& clock);
    ~Timers();
    Q_DISABLE_COPY_MOVE(Timers)

    /// Holds no thread. Throws Cancelled when the task is asked to stop, or its deadline comes first.
    Task<> sleep(Duration duration);

    /// Cancels its alarm when it is destroyed, and waits for an action that is under way.
    using Handle = std::shared_ptr<void>;
    /// The action runs on the timers' thread, and must not block or throw.
    [[nodiscard]] Handle after(Duration duration, std::function<void()> action);

private:
    struct Action;
    /// Has a signal or an action.
    struct Alarm {
        Instant due;
        std::shared_ptr<Signal> signal;
        std::shared_ptr<Action> action;

        [[nodiscard]] bool isCancelled() const;
        void ring() const;
    };

    void set(Alarm alarm);
    void ringAlarms();

    const Clock& m_clock;
    std::mutex m_mutex;
    std::condition_variable m_changed;
    std::vector<Alarm> m_heap;
    size_t m_sweepAt = 0;
    bool m_stopping = false;
    std::thread m_thread;
};

} // namespace diwan
