// Every thread of the process with its stack, and every task that has no thread, at one moment.
#pragma once

#include "services/monitoring/dumps/stack_capture.h"
#include "services/monitoring/dumps/task_groups.h"

namespace diwan {

class Runtime;

enum class ThreadState {
    Running,
    Blocked, ///< Inside a task, and waiting for a lock or the disk.
    Idle, ///< With nothing to do.
    Silent, ///< It did not answer in time.
};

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
    QList<DumpedThread> threads; ///< Those with a task first, then the executors' other threads, then the rest.
    QList<WaitingGroup> waiting; ///< The largest group first.
    QList<QueuedGroup> queued; ///< The same.

    [[nodiscard]] qint64 waitingCount() const;
    [[nodiscard]] qint64 queuedCount() const;
};

/// Needs no executor's thread, so it works when all are stuck. It blocks for up to `patience` and then some tens of
/// milliseconds: the window goes through ThreadDumper.
ThreadDump takeThreadDump(Runtime& runtime, std::chrono::milliseconds patience = std::chrono::seconds(1));

} // namespace diwan
