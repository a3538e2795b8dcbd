// Structured concurrency: children run side by side, and never outlive the task that forked them.
#pragma once

#include "services/runtime/executor.h"

namespace diwan {

/// A child's result, to be taken once its scope has been joined.
template <typename T>
class Forked {
public:
    explicit Forked(TaskFrame& frame)
        : m_frame(&frame)
    {
    }

    [[nodiscard]] T take() const { return takeResult<T>(*m_frame); }

private:
    TaskFrame* m_frame;
};

/// Fails fast: the first error cancels the other children, and is thrown once all have ended. The children start at
/// join(), so leaving a scope early leaves nothing running.
class Scope {
public:
    explicit Scope(Executor& executor)
        : m_executor(executor)
    {
    }

    template <typename T>
    Forked<T> fork(QString name, Task<T> task)
    {
        const Forked<T> result(task.frame());
        m_group.add(std::move(name), std::move(task));
        return result;
    }

    Task<> join() { return m_group.run(&m_executor); }

private:
    Executor& m_executor;
    TaskGroup m_group{TaskGroup::OnFailure::CancelTheRest};
};

/// Lets every task finish, whatever becomes of the others, and gives each outcome in order.
template <typename T>
Task<std::vector<Outcome<T>>> whenAll(Executor* executor, QString name, std::vector<Task<T>> tasks)
{
    TaskGroup group(TaskGroup::OnFailure::LetTheRestFinish);
    for (Task<T>& task : tasks)
        group.add(name, std::move(task));
    co_await group.run(executor);

    std::vector<Outcome<T>> outcomes;
    outcomes.reserve(group.size());
    for (size_t index = 0; index < group.size(); ++index)
        outcomes.push_back(takeOutcome<T>(group.frame(index)));
    co_return outcomes;
}

} // namespace diwan
