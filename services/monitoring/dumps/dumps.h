// Takes, keeps and saves thread dumps. Its tasks run on the monitor's executor, since a dump is wanted most when the
// book's executors are all stuck. Thread-safe.
#pragma once

#include "services/monitoring/dumps/thread_dump.h"
#include "services/monitoring/recorder/flight_recorder.h"

namespace diwan {

class Dumps {
public:
    Dumps(Runtime& runtime, FlightRecorder& recorder);

    Task<ThreadDump> take();
    /// Takes one for the flight recorder, with the reason as its title, and gives its key there.
    Task<QString> takeAndKeep(QString reason);

    /// Writes the dump's text. The file is replaced whole or not at all.
    static Task<> save(ThreadDump dump, QString path);

private:
    Runtime& m_runtime;
    FlightRecorder& m_recorder;
};

} // namespace diwan
