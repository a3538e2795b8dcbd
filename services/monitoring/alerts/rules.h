// What counts as trouble, and how it is put to an operator. The rules are pure: they see only what they are given.
#pragma once

#include "services/monitoring/alerts/finding.h"
#include "services/monitoring/alerts/readings.h"
#include "services/settings/settings.h"

namespace diwan {

struct Evidence {
    const Readings& now;
    const Readings& before; ///< The round before. In the first, the same as `now`.
    const Settings& settings;
    QList<Trouble> raised; ///< These have to fall well below their thresholds to count as over.
};

/// The share of a bound below which an executor that was nearly full no longer is.
int easedPercent(const AlertSettings& settings);

QList<Finding> executorFindings(const Evidence& evidence);
QList<Finding> serviceFindings(const Evidence& evidence);
/// Prices, the disk, the recorder and the window.
QList<Finding> upkeepFindings(const Evidence& evidence);

inline QList<Finding> allFindings(const Evidence& evidence)
{
    return executorFindings(evidence) + serviceFindings(evidence) + upkeepFindings(evidence);
}

} // namespace diwan
