// Leaves a stack trace if the process crashes, and finds those that earlier processes left. Thread-safe.
#pragma once

#include "services/monitoring/dumps/crash_file.h"
#include "services/monitoring/recorder/flight_recorder.h"

namespace diwan {

/// Published on the book's events when a start finds that an earlier process crashed.
struct CrashFound {
    QString key; ///< In the flight recorder.
    QDateTime at;
};

class Crashes {
public:
    Crashes(const QString& bookPath, FlightRecorder& recorder, EventBus& events);

    /// On the monitor's executor, once, in a process that stays open. Keeps the crashes that were left, announces them,
    /// and removes their file.
    Task<> collect();
    /// Only keeps them, for a command: the next process that stays open still announces them.
    Task<> keepLeft();
    /// What collect() found, the newest first.
    [[nodiscard]] QList<CrashFound> found() const;

private:
    Task<bool> isKept(QString key);
    /// None, unless all are safe in the recorder.
    Task<QList<CrashFound>> keepCrashesIn(QByteArray text);
    [[nodiscard]] QByteArray readFile() const;

    QString m_path;
    FlightRecorder& m_recorder;
    EventBus& m_events;
    CrashTrap m_trap{m_path};
    mutable std::mutex m_mutex;
    QList<CrashFound> m_found;
};

} // namespace diwan
