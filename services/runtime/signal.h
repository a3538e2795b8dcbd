// The one way in which a task waits: a one-shot signal that any thread raises and one task awaits.
#pragma once

#include "services/runtime/live_task.h"

#include <atomic>

namespace diwan {

class Signal {
public:
    class Wait;

    /// Resumes the waiter on its own executor, or lets it pass if it has yet to wait. False if it has given up.
    bool raise();
    [[nodiscard]] bool isAbandoned() const { return m_state == State::Abandoned; }

    /// Throws Cancelled if the task is asked to stop first. The raiser must then keep the signal alive by itself.
    [[nodiscard]] Wait wait();

    /// For what cannot be called back, such as a commit.
    [[nodiscard]] Wait waitToTheEnd();

private:
    enum class State { Idle, Awaited, Raised, Abandoned };

    struct Abandon {
        Signal* signal;
        void operator()() const;
    };

    std::atomic<State> m_state = State::Idle;
    LiveTask* m_waiter = nullptr;
};

class Signal::Wait {
public:
    Wait(Signal& signal, bool cancellable, TaskFrame* frame = nullptr)
        : m_signal(signal)
        , m_cancellable(cancellable)
        , m_frame(frame)
    {
    }

    Wait awaitFrom(TaskFrame& frame) const { return {m_signal, m_cancellable, &frame}; }
    static bool await_ready() noexcept { return false; }
    bool await_suspend(std::coroutine_handle<>);
    void await_resume();

private:
    Signal& m_signal;
    bool m_cancellable;
    TaskFrame* m_frame;
    std::optional<std::stop_callback<Abandon>> m_onStop;
};

} // namespace diwan
