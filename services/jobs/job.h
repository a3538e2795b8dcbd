// What the book remembers of a job: what it is, how far each step got, and how it ended.
#pragma once

#include "models/keys/codes.h"
#include "models/keys/id.h"

#include <QDateTime>
#include <QJsonObject>

#include <optional>

namespace diwan {

using JobId = Id<struct JobTag>;

enum class JobState {
    Waiting, ///< Only of a step: its turn has not come.
    Running,
    Completed,
    Stopped,
    Failed,
    Interrupted, ///< Its process ended before it did.
    Abandoned,
};
template <>
inline constexpr std::array codes<JobState>{"waiting", "running",     "completed", "stopped",
                                            "failed",  "interrupted", "abandoned"};

/// Published when a job starts, ends a step, is asked to stop, or ends.
struct JobChanged {
    JobId id;
    JobState state = JobState::Running;
    QString title; ///< Only as an attempt starts.
};

struct SkippedRow {
    qint64 row = 0;
    QString reason; ///< It is kept in the book, so it quotes nothing from the row.
};

struct StepRecord {
    QString title;
    JobState state = JobState::Waiting;
    qint64 total = 0; ///< How many rows there are to read; 0 for one task, or while it is unknown.
    qint64 position = 0; ///< Where the last chunk that was committed, or given out, ends, in the step's own terms.
    qint64 read = 0;
    qint64 written = 0;
    qint64 skipped = 0;
    qint64 faults = 0; ///< Those of the skipped that count towards the limit.
    qint64 perSecond = 0; ///< The pace of its latest attempt.
    QJsonObject tally; ///< Of a shared step: what its chunks have added up.
};

struct JobRecord {
    JobId id;
    QString kind;
    QString title;
    QJsonObject parameters;
    QJsonObject options;
    std::optional<QJsonObject> checkpoint; ///< None until it has committed a step or a chunk.
    JobState state = JobState::Running;
    bool isStopping = false;
    qint64 attempts = 1;
    QString operatorName; ///< Of the latest attempt.
    QDateTime started;
    QDateTime updated;
    QString message; ///< What it did, or why it failed.
    QList<StepRecord> steps;
    bool isUndone = false; ///< An import whose rows have all been reversed.

    [[nodiscard]] bool canResume() const
    {
        return state == JobState::Stopped || state == JobState::Failed || state == JobState::Interrupted;
    }
    /// The sum of one count over the steps, as in `sum(&StepRecord::read)`.
    [[nodiscard]] qint64 sum(qint64 StepRecord::* count) const
    {
        qint64 total = 0;
        for (const StepRecord& step : steps)
            total += step.*count;
        return total;
    }
};

} // namespace diwan
