// Runs tasks side by side and waits until every one has ended: the mechanism under Scope, whenAll and Executor::map.
#pragma once

#include "services/runtime/signal.h"

namespace diwan {

class Executor;

/// Used by one task, and run once.
class TaskGroup {
public:
    enum class OnFailure { CancelTheRest, LetTheRestFinish };

    explicit TaskGroup(OnFailure policy)
        : m_policy(policy)
    {
    }

    void add(QString name, AnyTask task) { m_members.push_back({std::move(name), std::move(task)}); }
    [[nodiscard]] size_t size() const { return m_members.size(); }
    [[nodiscard]] TaskFrame& frame(size_t index) const { return m_members[index].task.frame(); }

    /// Under CancelTheRest, these throw the first failure.
    Task<> run(Executor* executor) { return run(executor, Launch::OneByOne); }
    Task<> runAsMap(Executor* executor) { return run(executor, Launch::AsMap); }

private:
    enum class Launch { OneByOne, AsMap };
    class Child;
    struct Member {
        QString name;
        AnyTask task;
    };

    Task<> run(Executor* executor, Launch launch);
    void childEnded(const LiveTask& child);

    OnFailure m_policy;
    std::vector<Member> m_members;
    std::atomic<size_t> m_unfinished = 0;
    std::atomic<TaskFrame*> m_firstFailed = nullptr;
    Signal m_allEnded;
};

} // namespace diwan
