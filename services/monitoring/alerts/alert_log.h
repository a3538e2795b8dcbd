// The alerts in the flight recorder. An active one carries its process's claim, so that any process can tell when it
// was left behind. One task at a time may write; any may read.
#pragma once

#include "services/monitoring/alerts/alert.h"
#include "services/monitoring/recorder/flight_recorder.h"

namespace diwan {

class AlertLog {
public:
    AlertLog(FlightRecorder& recorder, const Clock& clock);

    void keep(const Alert& alert);
    /// Keeps an active one again now and then, so that other processes see its figures, and when it was last seen.
    void refresh(const Alert& alert);

    /// One that a dead process left open is given as cut short when it was last seen.
    Task<QList<Alert>> read();
    /// Stores those as cut short, for whatever else reads the recorder.
    Task<> closeAbandoned();

private:
    struct Kept {
        Instant at;
        QString message;
    };

    Task<QList<FlightRecord>> records();
    Task<Alert> alertIn(FlightRecord record);

    FlightRecorder& m_recorder;
    const Clock& m_clock;
    Claim m_claim;
    QHash<QString, Kept> m_active; ///< By key.
};

} // namespace diwan
