// The hawl, or year of holding. It begins on the first day that wealth reaches the nisab, and ends on the same Hijri
// date a year later. Days are never counted.
#pragma once

#include "models/zakat/holding.h"

namespace diwan {

struct Hawl {
    QDate began;
    bool followsAnother = false; ///< It began on the anniversary of the one before.
    QDate restartedAfter; ///< The day on which the one before it was broken, if it was.
    HijriDate anniversary; ///< It keeps a 30th, though this year's month be short.
    QDate ends;
};

struct HawlHistory {
    std::vector<Hawl> completed;
    std::optional<Hawl> running;
};

/// Up to the day of the basis, from the holder's last charge or else their first balance. Wealth is set against the
/// nisab on each day that has a price. A price is demanded only on an anniversary, and for a change of balance that
/// could begin or break a year.
HawlHistory hawlsOf(const Holding& holding, const AssessmentBasis& basis);

} // namespace diwan
