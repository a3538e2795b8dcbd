#include "services/monitoring/traces/waterfall.h"

#include "models/errors/text.h"
#include "services/monitoring/traces/trace_words.h"

#include <QLocale>

#include <algorithm>

namespace diwan {

namespace {

/// Every attempt asks for its turn, and most are given it at once.
bool isInstantTurn(const Span& span)
{
    return span.kind == SpanKind::TurnWait && span.ending.outcome == SpanOutcome::Succeeded
           && (span.folded > 0 || span.ended - span.began < std::chrono::milliseconds(1));
}

/// A task that only makes an outside call has the call's name, and one row does for both.
bool repeatsParent(const Span& span, const Span& parent)
{
    return span.kind == SpanKind::OutsideCall && parent.kind == SpanKind::Task && span.name == parent.name;
}

bool hasFaultWithin(const std::vector<Span>& spans, int parent)
{
    for (int index = parent + 1; index < std::ssize(spans); ++index) {
        const Span& span = spans[index];
        if (span.parent == parent && (span.ending.outcome != SpanOutcome::Succeeded || hasFaultWithin(spans, index)))
            return true;
    }
    return false;
}

/// Where some steps are folded, the rest of their like are routine too, and one example of their parts will do.
bool isRepetition(const std::vector<Span>& spans, int index, const QString& title)
{
    const Span& span = spans[index];
    const auto isAlike = [&](const Span& other) {
        return other.parent == span.parent && other.kind == span.kind && TraceWords::step(other) == title;
    };
    const auto isFold = [&](const Span& other) { return other.folded > 0 && isAlike(other); };
    return span.ending.outcome == SpanOutcome::Succeeded && !hasFaultWithin(spans, index)
           && std::any_of(spans.begin(), spans.begin() + index, isAlike) && std::ranges::any_of(spans, isFold);
}

void appendHops(QList<Hop>& hops, const std::vector<Span>& spans, int parent, int depth)
{
    const Span* above = parent == Span::none ? nullptr : &spans[parent];
    int attempts = 0;
    for (int index = parent + 1; index < std::ssize(spans); ++index) {
        const Span& span = spans[index];
        if (span.parent != parent || isInstantTurn(span))
            continue;
        if (above && repeatsParent(span, *above)) {
            appendHops(hops, spans, index, depth);
            continue;
        }
        Hop hop{.depth = depth, .span = span};
        hop.isAttempt = above && above->kind == SpanKind::OutsideCall && span.kind == SpanKind::Task;
        hop.title = hop.isAttempt ? Text::tr("Attempt %1").arg(++attempts) : TraceWords::step(span);
        const bool showsParts = !isRepetition(spans, index, hop.title);
        if (above && span.executor == "batch" && above->executor == "batch" && span.name == above->name)
            hop.title = Text::tr("Go through the rows");
        if (span.folded > 1)
            hop.title = Text::tr("%1, and %2 more like it").arg(hop.title, QLocale().toString(span.folded - 1));
        hops += std::move(hop);
        if (showsParts)
            appendHops(hops, spans, index, depth + 1);
    }
}

QString timesOfHop(const Hop& hop)
{
    const Span& span = hop.span;
    const QString queued = TraceWords::time(span.queued);
    const QString running = TraceWords::time(span.running);
    const QString rest = TraceWords::time(std::max(Duration(), hop.took() - span.queued - span.running));
    if (span.folded > 1)
        return Text::tr("These %1 are not kept one by one.").arg(QLocale().toString(span.folded));
    if (span.kind == SpanKind::OutsideCall)
        return Text::tr("A call to an outside service, with all its attempts.");
    if (span.kind == SpanKind::TurnWait)
        return Text::tr("The service takes only so many calls at once, or in a second.");
    if (span.kind == SpanKind::RetryWait)
        return Text::tr("The attempt before it failed.");
    if (span.ending.outcome == SpanOutcome::Running) {
        return (span.started ? Text::tr("Under way on the %1 executor.") : Text::tr("In the queue of the %1 executor."))
            .arg(span.executor);
    }
    if (span.kind == SpanKind::Commit) {
        return Text::tr("%1 in the writer's queue, %2 writing, %3 until it was safe on the disk.")
            .arg(queued, running, rest);
    }
    return Text::tr("On the %1 executor: %2 in the queue, %3 on a thread, %4 waiting.")
        .arg(span.executor, queued, running, rest);
}

} // namespace

Duration Hop::leftQueue() const
{
    const bool hasQueue = span.kind == SpanKind::Task || span.kind == SpanKind::Commit;
    return hasQueue ? span.started.value_or(span.ended) : span.began;
}

QString Hop::explanation() const
{
    const QString problem = TraceWords::problem(span.ending);
    return problem.isEmpty() ? timesOfHop(*this) : problem + u' ' + timesOfHop(*this);
}

Waterfall::Waterfall(const TraceData& trace)
    : summary(summaryOf(trace))
    , lines(trace.lines.begin(), trace.lines.end())
    , hopsLeftOut(trace.spansLeftOut)
    , linesLeftOut(trace.linesLeftOut)
{
    appendHops(hops, trace.spans, Span::none, 0);
    for (const Span& span : trace.spans)
        length = std::max(length, span.ended);
}

QString Waterfall::omissions() const
{
    if (hopsLeftOut + linesLeftOut == 0)
        return {};
    return Text::tr("This trace was too long to keep whole. Steps left out: %1; log lines: %2.")
        .arg(QLocale().toString(hopsLeftOut), QLocale().toString(linesLeftOut));
}

} // namespace diwan
