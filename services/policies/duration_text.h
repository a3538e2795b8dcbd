// A length of time as people write it in settings: "250ms", "30s", "5m", "2h", "1d" or "0".
#pragma once

#include "services/runtime/clock.h"

#include <QString>

namespace diwan {

/// Short enough to be added to any instant.
inline constexpr Duration longestDuration = std::chrono::days(3650);

/// Refuses any other text, and a time beyond the longest.
Duration parseDuration(const QString& text);

/// In the largest unit that is exact. Parts of a millisecond are dropped.
QString durationText(Duration duration);

} // namespace diwan
