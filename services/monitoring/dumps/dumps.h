// Takes, keeps and saves thread dumps. Its tasks run on the monitor's executor, since a dump is wanted most when the
// book's executors are all stuck. Thread-safe.
#pragma once

#include "services/monitoring/dumps/dump_record.h"
#include "services/monitoring/recorder/flight_recorder.h"

namespace diwan {

class Dumps {
public:
    Dumps(Runtime& runtime, FlightRecorder& recorder);

    Task<ThreadDump> take();
    /// Takes one for the flight recorder, with the reason as its title, and gives its key there.
    Task<QString> takeAndKeep(QString reason);
    /// It is kept too, but never at the cost of one that takeAndKeep() took.
    Task<ThreadDump> takeForOperator();

    /// The dumps and crashes in the flight recorder, the newest first.
    Task<QList<KeptDump>> list();
    /// A dump or a crash. Refuses a key that is not kept.
    Task<ThreadDump> open(QString key);
    /// What has not moved between a dump and one that is kept.
    Task<ThreadDump> compare(ThreadDump dump, QString otherKey);

    /// Writes the dump's text. The file is replaced whole or not at all, and may not be one of a book's.
    static Task<> save(ThreadDump dump, QString path, QString bookPath);

private:
    Task<ThreadDump> takeFor(QString reason, bool isNotable);

    Runtime& m_runtime;
    FlightRecorder& m_recorder;
    QString m_run = newRecordKey();
};

} // namespace diwan
