// The ways of narrowing a dump to what matters: filtering it, grouping its threads, and comparing it with another.
#pragma once

#include "services/monitoring/dumps/thread_dump.h"

namespace diwan {

/// What is empty lets all through.
struct DumpFilter {
    QString words; ///< Anywhere in a thread's or a task's text, stack included, in any case.
    QString state; ///< The code of a ThreadState or a TaskPhase.
    QString executor;

    [[nodiscard]] bool isEmpty() const { return words.isEmpty() && state.isEmpty() && executor.isEmpty(); }
};

ThreadDump filtered(ThreadDump dump, const DumpFilter& filter);

/// Never empty.
using LikeThreads = QList<DumpedThread>;

/// Threads in the same state with the same stack, in the order of the first of each.
QList<LikeThreads> groupLikeStacks(const QList<DumpedThread>& threads);

/// The later of two dumps, with only what has not moved since the earlier: tasks that have not changed state, and
/// threads that one such task has held all along. Refuses dumps that were not taken in the same run of Diwan.
ThreadDump unmovedBetween(const ThreadDump& one, const ThreadDump& other);

} // namespace diwan
