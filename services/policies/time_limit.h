// Cancels a call that takes too long, waits for it to end, and throws "timed-out". An answer that still comes wins: a
// charge that went through must not be dropped. Thread-safe.
#pragma once

#include "services/policies/call_ending.h"
#include "services/runtime/executor.h"
#include "services/runtime/timers.h"

namespace diwan {

/// Runs a task that can be stopped without stopping its caller. The caller's own request to stop is passed on.
Task<> runAsBranch(Executor* executor, QString name, Task<> task);

class TimeLimit {
public:
    /// `service` names what is called, for an operator. A limit of 0 is none.
    TimeLimit(const char* service, Duration limit, Timers& timers);

    /// The time counts from when the executor starts the call.
    template <typename T>
    Task<T> run(Executor* executor, QString name, Task<T> call)
    {
        noteUse();
        co_await runAsBranch(executor, std::move(name), runInBranch(&call.frame()));
        co_return takeResult<T>(call.frame());
    }

    /// For a task that runAsBranch() started, since it is the awaiting task that is stopped. Throws the call's error.
    Task<> runInBranch(TaskFrame* call);

    /// A call under way keeps the limit that it began with.
    void setLimit(Duration limit) { m_limit = limit; }
    [[nodiscard]] qint64 timeOuts() const { return m_timeOuts; }

private:
    void noteUse() const;

    const char* m_service;
    std::atomic<Duration> m_limit;
    Timers& m_timers;
    std::atomic<qint64> m_timeOuts = 0;
};

} // namespace diwan
