// One trace in a line: what was called, how it ended and how long its caller waited.
#pragma once

#include "models/keys/codes.h"
#include "services/runtime/trace_data.h"

namespace diwan {

template <>
inline constexpr std::array codes<SpanKind>{"task", "outside-call", "turn-wait", "retry-wait", "commit"};
template <>
inline constexpr std::array codes<SpanOutcome>{"running", "succeeded", "refused", "failed", "cancelled"};

enum class TraceOutcome {
    Running,
    Succeeded,
    PartlyFailed, ///< Its caller had an answer, but a part of it failed for good, such as a notice.
    Refused,
    Failed,
    Cancelled,
};
template <>
inline constexpr std::array codes<TraceOutcome>{"running", "succeeded", "partly-failed",
                                                "refused", "failed",    "cancelled"};

inline constexpr std::chrono::seconds slowTraceFrom(2);

struct TraceSummary {
    QString id;
    QString operation;
    QString operatorName;
    QDateTime began;
    Duration took{}; ///< Until the answer. Notices go on after it.
    TraceOutcome outcome = TraceOutcome::Running;
    QString problem;

    [[nodiscard]] bool isSlow() const { return took >= slowTraceFrom; }
    [[nodiscard]] bool hasFailed() const
    {
        return outcome == TraceOutcome::Failed || outcome == TraceOutcome::PartlyFailed;
    }
};

TraceSummary summaryOf(const TraceData& trace);
/// It only looked at the book, as a page or an idle schedule does.
bool isRoutine(const TraceData& trace);

/// Refuses anything but 16 hexadecimal digits.
quint64 parseTraceId(const QString& text);

} // namespace diwan
