// The cells of a file that speak for one reading of it: how many there are, and the first, to quote.
#pragma once

#include "models/errors/error.h"

namespace diwan {

struct Witnesses {
    qint64 count = 0;
    Violation first;

    void add(const QString& header, QStringView cell, qint64 row)
    {
        if (count++ == 0)
            first = {header, cell.toString(), {}, row};
    }

    /// Empty if there are none.
    [[nodiscard]] QList<Violation> quoted(const QString& message) const
    {
        return count == 0 ? QList<Violation>() : QList<Violation>{{first.field, first.value, message, first.row}};
    }
};

/// Whether the cells against a reading can be put down to slips. Where no cell could be misread, they become bad rows
/// and a bare majority will do; where one could, it takes five to one.
constexpr bool outweighs(qint64 inFavour, qint64 against, bool couldMisread)
{
    return inFavour > against && (!couldMisread || inFavour >= 5 * against);
}

} // namespace diwan
