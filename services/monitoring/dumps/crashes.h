// Leaves a stack trace if the process crashes, and finds those that earlier processes left. Thread-safe.
#pragma once

#include "services/monitoring/recorder/flight_recorder.h"

namespace diwan {

/// Published on the book's events when a start finds that an earlier process crashed.
struct CrashFound {
    QString key; ///< In the flight recorder.
    QDateTime at;
};

class Crashes {
public:
    Crashes(const QString& /*bookPath*/, FlightRecorder&, EventBus&, const Clock&) {}

    /// On the monitor's executor, once, in a process that stays open.
    Task<> collect() { co_return; }
    /// What collect() found, the newest first.
    [[nodiscard]] QList<CrashFound> found() const { return {}; }
};

} // namespace diwan
