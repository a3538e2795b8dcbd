#include "services/monitoring/traces/trace_privacy.h"

#include "models/keys/labels.h"
#include "services/operations/operation_chain.h"
#include "services/runtime/trace.h"

namespace diwan {

SpanEnding endingForTrace(const std::exception_ptr& error)
{
    if (isCancellation(error))
        return {SpanOutcome::Cancelled};
    const Error known = errorForOperator(error);
    if (known.kind() == Error::Kind::Failed)
        return {SpanOutcome::Failed, known.code(), known.summary().left(Trace::longestLine)};
    return {known.code() == "cancelled" ? SpanOutcome::Cancelled : SpanOutcome::Refused, known.code()};
}

TraceData withoutPrivateText(TraceData trace)
{
    // An operator who was denied may have been given any name at all.
    trace.operatorName = printable(trace.operatorName.left(200));
    for (Span& span : trace.spans)
        span.ending.problem = withoutPrivateText(span.ending.problem);
    for (TraceLine& line : trace.lines)
        line.message = withoutPrivateText(line.message);
    return trace;
}

} // namespace diwan
