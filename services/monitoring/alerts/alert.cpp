#include "services/monitoring/alerts/alert.h"

#include <algorithm>

namespace diwan {

void sortAlerts(QList<Alert>& alerts)
{
    std::ranges::sort(alerts, [](const Alert& one, const Alert& other) {
        if (one.isActive() != other.isActive())
            return one.isActive();
        if (one.isActive() && one.severity != other.severity)
            return one.severity > other.severity;
        if (one.since != other.since)
            return one.since > other.since;
        return one.key < other.key;
    });
}

} // namespace diwan
