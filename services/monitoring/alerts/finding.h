// Trouble that a rule sees at one moment. It becomes an alert if it lasts.
#pragma once

#include "services/monitoring/alerts/alert.h"
#include "services/runtime/clock.h"

namespace diwan {

/// There is one alert at a time for each.
struct Trouble {
    AlertKind kind = AlertKind::QueueNearBound;
    QString subject;

    friend bool operator==(const Trouble&, const Trouble&) = default;
};

/// Stands in a finding's message for the time at which the trouble began, which one moment cannot tell.
inline constexpr QStringView sinceMark = u"\uFFFC";

struct Finding {
    Trouble trouble;
    Severity severity = Severity::Warning;
    QString headline;
    QString message;
    QString nextStep;
    QString currency;
    qint64 size = 0; ///< An alert that has cleared keeps the words of the finding where this was greatest.
    Duration age{}; ///< How long it is known to have lasted already.
    Duration raiseAfter = std::chrono::seconds(1); ///< Of being seen in every round.
    Duration clearAfter = std::chrono::seconds(8); ///< Of being seen in none.
    QList<Trouble> explains; ///< Troubles that follow from this one, and get no alert of their own meanwhile.
};

} // namespace diwan
