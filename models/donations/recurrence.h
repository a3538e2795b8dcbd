// The dates on which a recurring gift falls due.
#pragma once

#include "models/keys/codes.h"

#include <QDate>

#include <optional>

namespace diwan {

enum class Every { Month, Week, Quarter, Year };
template <>
inline constexpr std::array codes<Every>{"month", "week", "quarter", "year"};

struct Recurrence {
    Every every = Every::Month;
    QDate first;
    std::optional<int> times; ///< None: until it is cancelled.

    /// Not valid after the last. Each is counted from the first, so a gift of the 31st is not left on the 28th.
    [[nodiscard]] QDate dueAfter(int passed) const
    {
        constexpr std::array months{1, 0, 3, 12};
        if (times && passed >= *times)
            return {};
        return every == Every::Week ? first.addDays(qint64(7) * passed)
                                    : first.addMonths(months.at(size_t(every)) * passed);
    }
};

} // namespace diwan
