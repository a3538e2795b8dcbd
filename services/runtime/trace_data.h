// What is recorded of one call, as plain values. Times count from the start of its trace.
#pragma once

#include "services/runtime/clock.h"

#include <optional>
#include <vector>

namespace diwan {

enum class SpanKind {
    Task, ///< From its submission to an executor until its end.
    OutsideCall, ///< With all its attempts, each of which is a task.
    TurnWait, ///< For a rate limit or a bulkhead.
    RetryWait,
    Commit, ///< From joining the writer's queue until the work is durable.
};

enum class SpanOutcome { Running, Succeeded, Refused, Failed, Cancelled };

struct SpanEnding {
    SpanOutcome outcome = SpanOutcome::Running;
    QString code;
    QString problem;
};

struct Span {
    static constexpr int none = -1;

    int parent = none; ///< Always an earlier span.
    SpanKind kind = SpanKind::Task;
    QString name;
    QString executor;
    QString detail; ///< What a commit saved.
    Duration began{};
    std::optional<Duration> started; ///< When it left the queue that it began in.
    Duration ended{};
    Duration queued{}; ///< In all: a task queues again each time that it resumes.
    Duration running{}; ///< On a thread.
    SpanEnding ending;
    /// Above 0, this stands for so many like spans. It has their extent, the sum of their times, and their first fault.
    qint64 folded = 0;
};

struct TraceLine {
    Duration at{};
    QString level;
    QString message;
};

struct TraceData {
    quint64 number = 0;
    QString operatorName;
    QDateTime began;
    std::vector<Span> spans; ///< In the order in which they began.
    std::vector<TraceLine> lines;
    qint64 spansLeftOut = 0;
    qint64 linesLeftOut = 0;
    bool isSignificant = false; ///< See Trace::markSignificant().
};

} // namespace diwan
