// Contracts sorted by how late their oldest unpaid instalment is.
#pragma once

#include "models/keys/codes.h"
#include "models/money/money.h"

namespace diwan {

enum class AgeBand { Current, To30, To60, To90, To180, Over180 };
template <>
inline constexpr std::array codes<AgeBand>{"current", "1-30", "31-60", "61-90", "91-180", "over-180"};

QString titleOf(AgeBand band);
AgeBand bandOf(qint64 daysLate);
qint64 leastDaysLate(AgeBand band);

/// Of the active contracts in one currency.
struct Ageing {
    struct Part {
        qint64 contracts = 0;
        Money outstanding;
    };

    explicit Ageing(Currency currency);

    void add(AgeBand band, const Part& part);
    /// This band and all later ones. From To60 it is the portfolio at risk at 30 days, and from To180 at 90.
    [[nodiscard]] Part from(AgeBand band) const;
    /// The same, as a share of all that is outstanding.
    [[nodiscard]] Decimal percentFrom(AgeBand band) const;
    [[nodiscard]] Currency currency() const { return bands.first().outstanding.currency(); }

    QList<Part> bands; ///< One for each AgeBand.
};

inline constexpr AgeBand atRisk30 = AgeBand::To60;
inline constexpr AgeBand atRisk90 = AgeBand::To180;

} // namespace diwan
