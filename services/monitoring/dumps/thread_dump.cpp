#include "services/monitoring/dumps/thread_dump.h"

#include "services/runtime/runtime.h"

#include <QMap>

#include <numeric>

namespace diwan {

namespace {

struct ThreadOfPool {
    ThreadIdentity identity;
    QString executor;
};

using PoolThreads = QMap<qint64, ThreadOfPool>;

void addPoolThreads(Runtime& runtime, PoolThreads& threads)
{
    for (const Executor* executor : runtime.executors()) {
        for (const ThreadIdentity& thread : executor->threads())
            threads[thread.id] = {thread, executor->name()};
    }
}

/// The window's thread has no tasks. It is at work if it is in an event, and not in a loop that the event began.
bool isInEvent(const QList<StackFrame>& stack)
{
    const auto innermost = std::ranges::find_if(stack, [](const StackFrame& frame) {
        return frame.function == u"QCoreApplication::notifyInternal2" || frame.function.endsWith(u"::processEvents");
    });
    return innermost != stack.end() && !innermost->function.endsWith(u"::processEvents");
}

ThreadState stateOf(const CapturedThread& thread)
{
    if (!thread.hasAnswered)
        return ThreadState::Silent;
    if (thread.isRunnable)
        return ThreadState::Running;
    return thread.task.isEmpty() && !isInEvent(thread.stack) ? ThreadState::Idle : ThreadState::Blocked;
}

DumpedThread describeCaptured(const CapturedThread& captured, const PoolThreads& pools)
{
    DumpedThread thread{captured.id,   captured.name,  stateOf(captured), {},
                        captured.task, captured.trace, captured.stack};
    if (const auto pool = pools.find(captured.id); pool != pools.end()) {
        thread.name = pool->identity.name;
        thread.executor = pool->executor;
    }
    return thread;
}

/// For the threads that could not speak for themselves.
void nameRunningTasks(const std::vector<TaskSnapshot>& tasks, ThreadDump& dump)
{
    for (const TaskSnapshot& task : tasks) {
        if (task.state != TaskState::Running)
            continue;
        const auto thread = std::ranges::find(dump.threads, task.threadId, &DumpedThread::id);
        if (thread == dump.threads.end() || (dump.hasStacks && thread->state != ThreadState::Silent))
            continue;
        thread->task = task.name;
        thread->trace = task.trace;
        if (!dump.hasStacks)
            thread->state = ThreadState::Running;
    }
}

void placeTasksOnThreads(ThreadDump& dump)
{
    for (DumpedTask& task : dump.tasks) {
        const auto thread = std::ranges::find(dump.threads, task.threadId, &DumpedThread::id);
        if (thread == dump.threads.end())
            continue;
        task.where = thread->name;
        if (thread->state == ThreadState::Blocked && thread->trace == task.trace)
            task.phase = TaskPhase::Blocked;
    }
}

template <typename Group>
qint64 tasksIn(const QList<Group>& groups)
{
    return std::transform_reduce(groups.begin(), groups.end(), qint64{0}, std::plus(), std::mem_fn(&Group::count));
}

} // namespace

qint64 ThreadDump::countOf(ThreadState state) const
{
    return std::ranges::count(threads, state, &DumpedThread::state);
}

qint64 ThreadDump::waitingCount() const
{
    return tasksIn(waiting);
}

qint64 ThreadDump::queuedCount() const
{
    return tasksIn(queued);
}

ThreadDump takeThreadDump(Runtime& runtime, std::chrono::milliseconds patience)
{
    ThreadDump dump{.takenAt = runtime.clock.wallTime()};
    PoolThreads pools;
    addPoolThreads(runtime, pools);

    // The tasks are listed just before the threads are signalled. Looking up symbols, which is slow, comes after both.
    std::vector<std::pair<QString, std::vector<TaskSnapshot>>> tasksByExecutor;
    for (const Executor* executor : runtime.executors())
        tasksByExecutor.emplace_back(executor->name(), executor->tasks());
    const Instant listedAt = runtime.clock.now();
    const std::optional<QList<CapturedThread>> captured = captureThreads(pools.keys(), patience);
    addPoolThreads(runtime, pools);

    dump.hasStacks = captured.has_value();
    if (captured) {
        for (const CapturedThread& thread : *captured)
            dump.threads << describeCaptured(thread, pools);
    } else {
        for (const ThreadOfPool& pool : std::as_const(pools))
            dump.threads.append({.id = pool.identity.id, .name = pool.identity.name, .executor = pool.executor});
    }
    for (const auto& [executor, tasks] : tasksByExecutor) {
        nameRunningTasks(tasks, dump);
        dump.waiting += groupWaiting(executor, tasks);
        dump.queued += groupQueued(executor, tasks);
        dump.tasks += listTasks(executor, tasks, listedAt);
    }
    placeTasksOnThreads(dump);

    std::ranges::sort(dump.threads, {}, [](const DumpedThread& thread) {
        // The length puts cpu-task-9 before cpu-task-10.
        const qsizetype length = thread.executor.isEmpty() ? 0 : thread.name.size();
        return std::tuple(thread.id == currentThreadId(), thread.task.isEmpty(), thread.executor.isEmpty(),
                          thread.state == ThreadState::Idle, thread.executor, length, thread.name);
    });
    std::ranges::sort(dump.tasks, {},
                      [](const DumpedTask& task) { return std::tuple(task.state(), task.inStateSince, task.number); });
    std::ranges::sort(dump.waiting, std::greater(), &WaitingGroup::count);
    std::ranges::sort(dump.queued, std::greater(), &QueuedGroup::count);
    return dump;
}

} // namespace diwan
