// Keeps a record of this process's start, its jobs and its changes of settings. Thread-safe.
#pragma once

#include "services/monitoring/recorder/flight_recorder.h"

#include <QHash>

namespace diwan {

struct JobChanged;
struct SettingsChanged;

class MarkerKeeper {
public:
    MarkerKeeper(EventBus& events, FlightRecorder& recorder, const Clock& clock);

    void markStart();
    [[nodiscard]] bool hasSeenJob() const { return m_hasSeenJob; }

private:
    void markJob(const JobChanged& job);
    void markSettings(const SettingsChanged& change);

    FlightRecorder& m_recorder;
    const Clock& m_clock;
    std::atomic<bool> m_hasSeenJob = false;
    std::mutex m_mutex;
    QHash<qint64, FlightRecord> m_running; ///< By the job's number.
    EventBus::Subscription m_jobs;
    EventBus::Subscription m_settings;
};

} // namespace diwan
