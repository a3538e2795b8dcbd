// Tasks that hold no thread, and so appear in no stack, gathered into groups few enough to read.
#pragma once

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
};

/// The tasks of one executor and one name that are ready, with no thread yet.
struct QueuedGroup {
    QString executor;
    QString name;
    qint64 count = 0;
    Duration oldest{};
};

/// The chunks of a map count under the map's name: "zakat.chunk 3/8" as "zakat.chunk".
QList<WaitingGroup> groupWaiting(const QString& executor, std::span<const TaskSnapshot> tasks);
QList<QueuedGroup> groupQueued(const QString& executor, std::span<const TaskSnapshot> tasks);

} // namespace diwan
