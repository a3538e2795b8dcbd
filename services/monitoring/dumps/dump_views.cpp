#include "services/monitoring/dumps/dump_views.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/monitoring/dumps/dump_text.h"

#include <set>

namespace diwan {

namespace {

template <typename Row, typename StateOf>
void keepMatching(QList<Row>& rows, const DumpFilter& filter, StateOf stateOf)
{
    rows.removeIf([&](const Row& row) {
        return (!filter.state.isEmpty() && codeOf(std::invoke(stateOf, row)) != filter.state)
               || (!filter.executor.isEmpty() && row.executor != filter.executor)
               || (!filter.words.isEmpty() && !dumpText(row).contains(filter.words, Qt::CaseInsensitive));
    });
}

void keepUnmovedTasks(QList<DumpedTask>& tasks, const ThreadDump& earlier)
{
    std::set<std::pair<QString, Instant>> before;
    for (const DumpedTask& task : earlier.tasks)
        before.emplace(task.key() + codeOf(task.state()), task.inStateSince);
    tasks.removeIf([&before](const DumpedTask& task) {
        return !before.contains({task.key() + codeOf(task.state()), task.inStateSince});
    });
}

// A worker's stack can be the same in two dumps with a thousand tasks between them, so a worker is judged by its task.
bool hasStoodStill(const DumpedThread& thread, const ThreadDump& earlier, const QList<DumpedTask>& unmoved)
{
    if (!thread.executor.isEmpty())
        return std::ranges::find(unmoved, thread.id, &DumpedTask::threadId) != unmoved.end();
    const auto before = std::ranges::find(earlier.threads, thread.id, &DumpedThread::id);
    return (thread.state == ThreadState::Blocked || thread.state == ThreadState::Silent)
           && before != earlier.threads.end() && before->state == thread.state && before->trace == thread.trace
           && isSameStack(before->stack, thread.stack);
}

/// Each group is left with its unmoved tasks.
template <typename Group>
void recount(QList<Group>& groups, const QList<DumpedTask>& unmoved)
{
    for (Group& group : groups)
        group.count = std::ranges::count_if(unmoved, [&group](const DumpedTask& task) { return group.holds(task); });
    groups.removeIf([](const Group& group) { return group.count == 0; });
}

} // namespace

ThreadDump filtered(ThreadDump dump, const DumpFilter& filter)
{
    keepMatching(dump.threads, filter, &DumpedThread::state);
    keepMatching(dump.tasks, filter, &DumpedTask::phase);
    keepMatching(dump.waiting, filter, [](const WaitingGroup&) { return TaskPhase::Waiting; });
    keepMatching(dump.queued, filter, [](const QueuedGroup&) { return TaskPhase::Queued; });
    return dump;
}

QList<LikeThreads> groupLikeStacks(const QList<DumpedThread>& threads)
{
    QList<LikeThreads> groups;
    for (const DumpedThread& thread : threads) {
        const auto like = std::ranges::find_if(groups, [&thread](const LikeThreads& group) {
            return !thread.stack.isEmpty() && group.first().state == thread.state
                   && isSameStack(group.first().stack, thread.stack);
        });
        (like == groups.end() ? groups.emplace_back() : *like) << thread;
    }
    return groups;
}

ThreadDump unmovedBetween(const ThreadDump& one, const ThreadDump& other)
{
    if (one.isCrash() || other.isCrash())
        throw Error::refused("not-comparable", Text::tr("A crash cannot be compared. Choose two dumps."));
    if (one.run != other.run) {
        throw Error::refused("not-comparable",
                             Text::tr("These dumps come from different runs of Diwan, so they share no task."));
    }
    if (!one.key.isEmpty() && one.key == other.key)
        throw Error::refused("not-comparable", Text::tr("A dump cannot be compared with itself. Choose another."));

    const bool isInOrder = one.takenAt <= other.takenAt;
    const ThreadDump& earlier = isInOrder ? one : other;
    ThreadDump unmoved = isInOrder ? other : one;
    unmoved.unmovedSince = earlier.takenAt;
    keepUnmovedTasks(unmoved.tasks, earlier);
    unmoved.threads.removeIf(
        [&](const DumpedThread& thread) { return !hasStoodStill(thread, earlier, unmoved.tasks); });
    recount(unmoved.waiting, unmoved.tasks);
    recount(unmoved.queued, unmoved.tasks);
    return unmoved;
}

} // namespace diwan
