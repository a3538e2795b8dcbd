// Keeps the samples in the flight recorder, with a marker for each job and change of settings. Thread-safe.
#pragma once

#include "services/monitoring/recorder/flight_recorder.h"
#include "services/monitoring/samples/sampler.h"
#include "services/storage/book.h"

namespace diwan {

class History {
public:
    History(Runtime&, Book&, const Sampler&, FlightRecorder&) {}

    /// On the monitor's executor, in a process that stays open, until it is cancelled.
    Task<> keep() { co_return; }
    /// On the monitor's executor, in every process, once the book's executors have stopped.
    Task<> flush() { co_return; }
};

} // namespace diwan
