#include "services/monitoring/traces/trace_collector.h"

#include "services/monitoring/traces/trace_privacy.h"
#include "services/monitoring/traces/trace_summary.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace diwan {

namespace {

constexpr qint64 secondsBetweenRoutineTraces = 60;

qsizetype spansAndLinesOf(const TraceData& trace)
{
    return std::ssize(trace.spans) + std::ssize(trace.lines);
}

} // namespace

void TraceCollector::Shelf::add(TraceData trace)
{
    size += spansAndLinesOf(trace);
    traces.push_back(std::move(trace));
    while (size > mostSpansAndLines) {
        size -= spansAndLinesOf(traces.front());
        traces.pop_front();
    }
}

SpanEnding TraceCollector::describe(const std::exception_ptr& error) const
{
    return endingForTrace(error);
}

void TraceCollector::take(TraceData trace)
{
    const TraceSummary summary = summaryOf(trace);
    const bool isNotable = summary.isSlow() || summary.hasFailed();
    const bool isOnlyALook = isRoutine(trace);
    if (trace.spans.empty() || (isOnlyALook && !isNotable))
        return;

    const std::scoped_lock lock(m_mutex);
    if (isOnlyALook) {
        QDateTime& last = m_lastRoutine[summary.operation];
        if (last.isValid() && std::abs(last.secsTo(trace.began)) < secondsBetweenRoutineTraces)
            return;
        last = trace.began;
    }
    (isNotable ? m_notable : m_ordinary).add(std::move(trace));
}

std::vector<TraceData> TraceCollector::takeAll()
{
    std::unique_lock lock(m_mutex);
    std::array shelves{std::exchange(m_notable, {}), std::exchange(m_ordinary, {})};
    lock.unlock();
    std::vector<TraceData> all;
    for (Shelf& shelf : shelves)
        std::ranges::move(shelf.traces, std::back_inserter(all));
    return all;
}

} // namespace diwan
