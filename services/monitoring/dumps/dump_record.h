// A dump or a crash as the flight recorder keeps it.
#pragma once

#include "services/monitoring/dumps/thread_dump.h"
#include "services/monitoring/recorder/record.h"

namespace diwan {

/// What a list gives of one.
struct KeptDump {
    QString key;
    QDateTime at;
    QString reason;
    QString run;
    bool isCrash = false;
    qint64 blocked = 0; ///< Threads.
    qint64 queued = 0;
    qint64 waiting = 0;
};

FlightRecord recordOfDump(const ThreadDump& dump, bool isNotable);
KeptDump keptDumpIn(const FlightRecord& record);
/// Fails if the record's body is damaged.
ThreadDump dumpIn(const FlightRecord& record);

} // namespace diwan
