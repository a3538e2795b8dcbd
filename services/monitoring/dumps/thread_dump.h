// Every thread of the process with its stack, and every task that has no thread, at one moment.
#pragma once

#include "services/monitoring/dumps/stack_capture.h"
#include "services/monitoring/dumps/task_groups.h"
#include "services/monitoring/dumps/thread_state.h"

namespace diwan {

class Runtime;

struct DumpedThread {
    qint64 id = 0;
    QString name;
    ThreadState state = ThreadState::Idle;
    QString executor; ///< Empty for a thread that belongs to none.
    QString task;
    quint64 trace = 0;
    QList<StackFrame> stack;
};

struct ThreadDump {
    QDateTime takenAt;
    bool hasStacks = false; ///< Where the system gives none, only the executors' threads are listed.
    QList<DumpedThread> threads; ///< Those with a task, the executors' others, the rest, and the one that took it.
    QList<WaitingGroup> waiting; ///< The largest group first.
    QList<QueuedGroup> queued; ///< The same.
    QList<DumpedTask> tasks; ///< Those with a thread, then the queued, then the waiting; the longest so first.

    QString key; ///< In the flight recorder, if it is kept.
    QString reason;
    QString run; ///< Shared by the dumps of one process while it had the book open.
    QString crashCause; ///< A crash is a dump of the one thread that crashed.
    QDateTime unmovedSince; ///< Of a comparison: when the earlier dump was taken.

    [[nodiscard]] bool isCrash() const { return !crashCause.isEmpty(); }
    [[nodiscard]] qint64 countOf(ThreadState state) const;
    [[nodiscard]] qint64 waitingCount() const;
    [[nodiscard]] qint64 queuedCount() const;
};

/// Needs no executor's thread, so it works when all are stuck. It blocks for up to `patience` and then some tens of
/// milliseconds: the window goes through Dumps.
ThreadDump takeThreadDump(Runtime& runtime, std::chrono::milliseconds patience = std::chrono::seconds(1));

} // namespace diwan
