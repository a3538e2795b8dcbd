#include "services/monitoring/traces/traces.h"

#include "models/errors/text.h"
#include "services/monitoring/traces/trace_collector.h"
#include "services/monitoring/traces/trace_privacy.h"
#include "services/operations/declared_operations.h"

#include <algorithm>

namespace diwan {

namespace {

constexpr std::chrono::seconds traceWritesEvery(2);
constexpr size_t mostRunningListed = 200;

} // namespace

Traces::Traces(Runtime& runtime, OperationChain& chain, Executor& monitor, FlightRecorder& recorder)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_monitor(monitor)
    , m_recorder(recorder)
    , m_collector(std::make_shared<TraceCollector>())
{
    runtime.tracer.setSink(m_collector);
}

Task<> Traces::keep()
{
    for (;;) {
        co_await m_runtime.timers.sleep(traceWritesEvery);
        co_await flush();
    }
}

Task<> Traces::flush()
{
    handToRecorder();
    co_await m_recorder.flush();
}

void Traces::handToRecorder()
{
    const std::scoped_lock lock(m_handingOver);
    // All are made before any is given, so that they share a commit.
    QList<FlightRecord> records;
    for (TraceData& trace : m_collector->takeAll())
        records += recordOfTrace(withoutPrivateText(std::move(trace)));
    for (FlightRecord& record : records)
        m_recorder.keep(std::move(record));
}

std::optional<TraceData> Traces::inProgress(quint64 number) const
{
    std::optional<TraceData> found;
    m_runtime.tracer.visit(number, [&found](const Trace& trace) { found = trace.snapshot(); });
    if (!found || found->spans.empty())
        return std::nullopt;
    return withoutPrivateText(std::move(*found));
}

Page<TraceSummary> Traces::listRunning(const PageRequest& page) const
{
    QList<TraceSummary> running;
    for (const quint64 number : m_runtime.tracer.inProgress(mostRunningListed)) {
        const std::optional<TraceData> trace = inProgress(number);
        if (!trace)
            continue;
        TraceSummary summary = summaryOf(*trace);
        summary.outcome = TraceOutcome::Running;
        summary.took = std::ranges::max(trace->spans, {}, &Span::ended).ended;
        if (summary.isSlow() || !isRoutine(*trace))
            running += std::move(summary);
    }
    // The oldest is also the one that has taken longest.
    if (!page.sortBy.isEmpty() && page.descending == (page.sortBy == "time"))
        std::ranges::reverse(running);
    return {running.mid(page.offset, page.limit), running.size()};
}

Task<Page<TraceSummary>> Traces::list(TraceList which, PageRequest page)
{
    if (which == TraceList::Running)
        co_return listRunning(page);
    co_await flush();
    co_return co_await m_recorder.read("traces.list",
                                       [&](const Reader& reader) { return listKeptTraces(reader, which, page); });
}

Task<FoundTrace> Traces::find(QString id)
{
    const quint64 number = parseTraceId(id);
    if (const std::optional<TraceData> running = inProgress(number))
        co_return FoundTrace{.waterfall = Waterfall(*running), .isInProgress = true};

    handToRecorder();
    Outcome<std::optional<FlightRecord>> read =
        co_await m_recorder.find(RecordKind::Trace, traceText(number)).outcome();
    if (read.failed())
        co_return FoundTrace{.whyNotKept = errorForOperator(read.error()).summary()};
    const std::optional<FlightRecord> record = read.take();
    if (const std::optional<TraceData> kept = record ? traceInRecord(*record) : std::nullopt)
        co_return FoundTrace{Waterfall(*kept)};
    if (record)
        co_return FoundTrace{.whyNotKept = Text::tr("Its record in %1 is damaged.").arg(m_recorder.path())};
    if (const QString problem = m_recorder.problem(); !problem.isEmpty())
        co_return FoundTrace{.whyNotKept = problem};
    co_return FoundTrace{.whyNotKept = Text::tr("Diwan keeps the steps of the latest calls, and of the latest slow and "
                                                "failed ones. Those of a call that another program is still making "
                                                "appear when it ends.")};
}

Task<Page<TraceSummary>> Traces::review(TraceList which, PageRequest page)
{
    return m_chain.run(declared("traces.list"), {}, m_monitor.run("traces.list", list(which, std::move(page))));
}

Task<BookTrail> Traces::trail(TraceQuery query)
{
    return m_chain.read(declared("traces.show"),
                        [query = std::move(query)](const Reader& reader) { return readBookTrail(reader, query); });
}

} // namespace diwan
