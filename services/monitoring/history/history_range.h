// A range of the history, in few enough stretches to draw.
#pragma once

#include "services/monitoring/history/marker.h"
#include "services/monitoring/samples/stretch.h"

namespace diwan {

/// A time in which no process was sampling.
struct Gap {
    qint64 fromMs = 0;
    qint64 toMs = 0;

    friend bool operator==(const Gap&, const Gap&) = default;
};

struct HistoryRange {
    qint64 fromMs = 0;
    qint64 toMs = 0;
    qint64 stepMs = 1'000;
    QStringList executors; ///< Their names, in the order of a stretch.
    std::vector<Stretch> stretches; ///< The oldest first: one for each step, or one on each side of a gap in it.
    MarkerList markers;
    QString problem; ///< Why the flight recorder is not recording, or cannot be read.

    /// In any order. One that is outside the range is left out.
    void add(Stretch stretch);
    /// A break counts if it is of half a step or more, and at least a second.
    [[nodiscard]] bool isGap(qint64 endMs, qint64 nextStartMs) const;
    [[nodiscard]] QList<Gap> gaps() const;
};

/// The shortest round step, of `leastMs` or more, that parts a range into `mostSteps` or fewer.
qint64 roundStepMs(qint64 rangeMs, int mostSteps, qint64 leastMs = 0);

} // namespace diwan
