#include "services/runtime/task_group.h"

#include "services/runtime/dispatcher.h"
#include "services/runtime/executor.h"

namespace diwan {

class TaskGroup::Child final : public LiveTask {
public:
    Child(TaskGroup& group, const Member& member, const CallContext& context)
        : LiveTask(member.name, member.task.frame(), context)
        , m_group(group)
    {
    }

private:
    void ended() noexcept override { m_group.childEnded(*this); }

    TaskGroup& m_group;
};

Task<> TaskGroup::run(Executor* executor, Launch launch)
{
    if (m_members.empty())
        co_return;

    const CallContext shared = CallContext::current().branch();
    const std::stop_callback passOn(CallContext::current().stopToken(), [&shared] { shared.requestStop(); });
    std::deque<Child> children;
    std::vector<LiveTask*> addresses;
    addresses.reserve(m_members.size());
    for (const Member& member : m_members)
        addresses.push_back(&children.emplace_back(*this, member, shared));
    m_unfinished = children.size();

    if (launch == Launch::AsMap) {
        executor->m_dispatcher->submitAsMap(std::move(addresses));
    } else {
        executor->m_dispatcher->submit(addresses);
    }
    co_await m_allEnded.waitToTheEnd();

    if (const TaskFrame* failed = m_firstFailed)
        std::rethrow_exception(failed->error);
}

void TaskGroup::childEnded(const LiveTask& child)
{
    TaskFrame* none = nullptr;
    if (child.root().error && m_policy == OnFailure::CancelTheRest
        && m_firstFailed.compare_exchange_strong(none, &child.root())) {
        child.context().requestStop();
    }
    if (--m_unfinished == 0)
        m_allEnded.raise();
}

} // namespace diwan
