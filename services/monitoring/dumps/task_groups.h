// The tasks of a dump: the oldest one by one, and all that hold no thread in groups few enough to read.
#pragma once

#include "models/keys/codes.h"
#include "services/runtime/live_task.h"

#include <QStringList>

#include <span>

namespace diwan {

struct SourceLine {
    QString function;
    QString file;
    int line = 0;

    [[nodiscard]] QString place() const { return file + u':' + QString::number(line); }
};

/// A TaskState, where a running task is told from one whose thread is blocked.
enum class TaskPhase { Running, Blocked, Queued, Waiting };
template <>
inline constexpr std::array codes<TaskPhase>{"running", "blocked", "queued", "waiting"};

struct DumpedTask {
    /// Of each executor, this many that are queued and as many that wait are listed one by one.
    static constexpr size_t mostListed = 200;

    QString name;
    QString executor;
    qint64 number = 0;
    TaskPhase phase = TaskPhase::Queued;
    quint64 trace = 0;
    QString parent;
    TaskTimes times;
    Duration inState{};
    Instant inStateSince;
    qint64 threadId = 0; ///< Of one that has a thread.
    QString where; ///< The name of that thread, or the line where it waits.

    [[nodiscard]] QString key() const { return executor + u' ' + QString::number(number) + u' ' + name; }
    [[nodiscard]] Duration age() const { return times.running + times.queued + times.suspended; }
    /// With Blocked as Running, since a task passes between the two within one turn.
    [[nodiscard]] TaskPhase state() const { return phase == TaskPhase::Blocked ? TaskPhase::Running : phase; }
};

/// The tasks of one executor that wait at the same line.
struct WaitingGroup {
    static constexpr qsizetype mostNames = 8;

    QString executor;
    SourceLine where; ///< The innermost line outside the runtime, whose own lines are the same for every task.
    qint64 count = 0;
    QStringList names; ///< The first few that differ.
    Duration oldest{}; ///< Since it was started.
    quint64 oldestTrace = 0;
    QList<SourceLine> chain; ///< Each co_await of the oldest, the innermost first.

    [[nodiscard]] bool holds(const DumpedTask& task) const;
};

/// The tasks of one executor and one name that are ready, with no thread yet.
struct QueuedGroup {
    QString executor;
    QString name;
    qint64 count = 0;
    Duration oldest{};

    [[nodiscard]] bool holds(const DumpedTask& task) const;
};

/// The chunks of a map count under the map's name: "zakat.chunk 3/8" as "zakat.chunk".
QList<WaitingGroup> groupWaiting(const QString& executor, std::span<const TaskSnapshot> tasks);
QList<QueuedGroup> groupQueued(const QString& executor, std::span<const TaskSnapshot> tasks);
/// All that run, and of the rest those that have been longest in their state.
QList<DumpedTask> listTasks(const QString& executor, std::span<const TaskSnapshot> tasks, Instant now);

} // namespace diwan
