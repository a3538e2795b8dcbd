#include "services/monitoring/traces/trace_summary.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "models/keys/labels.h"
#include "services/monitoring/traces/trace_words.h"
#include "services/runtime/call_context.h"

#include <QRegularExpression>

#include <algorithm>

namespace diwan {

namespace {

TraceOutcome traceOutcomeFor(SpanOutcome outcome)
{
    constexpr std::array outcomes{TraceOutcome::Running, TraceOutcome::Succeeded, TraceOutcome::Refused,
                                  TraceOutcome::Failed, TraceOutcome::Cancelled};
    return outcomes.at(static_cast<size_t>(outcome));
}

/// An attempt that failed does not count, since the call that it belongs to may yet have succeeded.
const Span* firstLastingFault(const std::vector<Span>& spans)
{
    std::vector<bool> isWithinCall;
    isWithinCall.reserve(spans.size());
    for (const Span& span : spans) {
        const bool isCall = span.kind == SpanKind::OutsideCall;
        const bool isAttempt = span.parent != Span::none && isWithinCall[span.parent];
        isWithinCall.push_back(isCall || isAttempt);
        const SpanOutcome outcome = span.ending.outcome;
        if (!isAttempt && (outcome == SpanOutcome::Failed || (isCall && outcome == SpanOutcome::Refused)))
            return &span;
    }
    return nullptr;
}

} // namespace

TraceSummary summaryOf(const TraceData& trace)
{
    TraceSummary summary{.id = traceText(trace.number), .operatorName = trace.operatorName, .began = trace.began};
    if (trace.spans.empty())
        return summary;
    summary.operation = trace.spans.front().name;
    summary.outcome = TraceOutcome::Succeeded;
    for (const Span& span : trace.spans) {
        if (span.parent != Span::none)
            continue;
        summary.took = std::max(summary.took, span.ended);
        if (summary.outcome == TraceOutcome::Succeeded) {
            summary.outcome = traceOutcomeFor(span.ending.outcome);
            summary.problem = TraceWords::problem(span.ending);
        }
    }
    if (summary.outcome != TraceOutcome::Succeeded)
        return summary;
    if (const Span* fault = firstLastingFault(trace.spans)) {
        summary.outcome = TraceOutcome::PartlyFailed;
        summary.problem = TraceWords::problem(fault->ending);
    }
    return summary;
}

bool isRoutine(const TraceData& trace)
{
    return !trace.isSignificant && std::ranges::count(trace.spans, SpanKind::OutsideCall, &Span::kind) == 0;
}

quint64 parseTraceId(const QString& text)
{
    static const QRegularExpression form(R"(\A[0-9a-fA-F]{16}\z)");
    const QString id = printable(text);
    if (!form.match(id).hasMatch())
        refuseValue(Text::tr("A trace is named by 16 hexadecimal digits, as the audit log shows them."));
    return id.toULongLong(nullptr, 16);
}

} // namespace diwan
