// Keeps recent, slow and failed traces in the flight recorder, and finds them again. Thread-safe.
#pragma once

#include "services/monitoring/recorder/flight_recorder.h"
#include "services/monitoring/traces/book_trail.h"
#include "services/monitoring/traces/trace_records.h"
#include "services/monitoring/traces/waterfall.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class TraceCollector;

struct FoundTrace {
    std::optional<Waterfall> waterfall;
    QString whyNotKept; ///< For the operator, if there is no waterfall.
    bool isInProgress = false; ///< Its notices may be, after the answer.
};

class Traces {
public:
    Traces(Runtime& runtime, OperationChain& chain, Executor& monitor, FlightRecorder& recorder);

    /// On the monitor's executor, in a process that stays open, until it is cancelled.
    Task<> keep();
    /// On the monitor's executor, in every process, once the book's executors have stopped.
    Task<> flush();

    // These two need none of the book's executors, so on the monitor's they answer while those are stuck.
    /// The newest first, but of those that are running in this process, the oldest.
    Task<Page<TraceSummary>> list(TraceList which, PageRequest page);
    Task<FoundTrace> find(QString id);

    /// As list(), through the chain: for a caller whose access has yet to be checked.
    Task<Page<TraceSummary>> review(TraceList which, PageRequest page);
    Task<BookTrail> trail(TraceQuery query);

private:
    void handToRecorder();
    [[nodiscard]] std::optional<TraceData> inProgress(quint64 number) const;
    [[nodiscard]] Page<TraceSummary> listRunning(const PageRequest& page) const;

    Runtime& m_runtime;
    OperationChain& m_chain;
    Executor& m_monitor;
    FlightRecorder& m_recorder;
    std::shared_ptr<TraceCollector> m_collector;
    std::mutex m_handingOver; ///< So that no reader looks while a trace is with neither the collector nor the recorder.
};

} // namespace diwan
