#include "services/runtime/signal.h"

namespace diwan {

bool Signal::raise()
{
    State seen = State::Idle;
    if (m_state.compare_exchange_strong(seen, State::Raised))
        return true;
    if (seen != State::Awaited || !m_state.compare_exchange_strong(seen, State::Raised))
        return false;
    m_waiter->wake();
    return true;
}

Signal::Wait Signal::wait()
{
    return {*this, true};
}

Signal::Wait Signal::waitToTheEnd()
{
    return {*this, false};
}

void Signal::Abandon::operator()() const
{
    State awaited = State::Awaited;
    if (signal->m_state.compare_exchange_strong(awaited, State::Abandoned))
        signal->m_waiter->wake();
}

bool Signal::Wait::await_suspend(std::coroutine_handle<>)
{
    LiveTask& task = LiveTask::running();
    m_signal.m_waiter = &task;
    State idle = State::Idle;
    if (!m_signal.m_state.compare_exchange_strong(idle, State::Awaited))
        return false;

    // Safe though the signal may be raised by now: an executor resumes a task only after its slice has returned.
    task.suspendAt(*m_frame);
    if (m_cancellable)
        m_onStop.emplace(task.context().stopToken(), Abandon{&m_signal});
    return true;
}

void Signal::Wait::await_resume()
{
    m_onStop.reset();
    if (m_signal.isAbandoned())
        throw Cancelled();
}

} // namespace diwan
