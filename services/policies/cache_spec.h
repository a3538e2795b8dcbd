// How much a cache holds and for how long, written as in Caffeine: "maximumSize=500,expireAfterWrite=5m,recordStats".
#pragma once

#include "services/runtime/clock.h"

#include <QString>

#include <optional>

namespace diwan {

struct CacheSpec {
    qint64 maximumSize = 500; ///< The entry that was used longest ago makes room. 0 turns the cache off.
    std::optional<Duration> expireAfterWrite;
    std::optional<Duration> expireAfterAccess; ///< Since the last read or write.
    std::optional<Duration> refreshAfterWrite;
    bool recordStats = false;

    /// A key that is left out keeps its default, so every cache has a bound. Refuses what it cannot read.
    static CacheSpec parse(const QString& text);
    [[nodiscard]] QString toString() const;

    bool operator==(const CacheSpec&) const = default;
};

} // namespace diwan
