// Keeps recent, slow and failed traces in the flight recorder, and finds them again. Thread-safe.
#pragma once

#include "services/monitoring/recorder/flight_recorder.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class ProcessLog;

class Traces {
public:
    Traces(Runtime&, Book&, OperationChain&, Executor& /*monitor*/, FlightRecorder&, ProcessLog*) {}

    /// On the monitor's executor, in a process that stays open, until it is cancelled.
    Task<> keep() { co_return; }
    /// On the monitor's executor, in every process, once the book's executors have stopped.
    Task<> flush() { co_return; }
};

} // namespace diwan
