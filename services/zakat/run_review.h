// What a reviewer looks at before a run is approved.
#pragma once

#include "services/zakat/result_records.h"

namespace diwan {

/// Wealth is banded in multiples of the nisab, so that all currencies fit one chart. Each band begins at one of these.
inline constexpr std::array wealthBands{0, 1, 2, 5, 10, 50};
QString titleOfBand(size_t band);

struct RunChanges {
    ZakatRun before;
    QStringList policy; ///< A line for each key that differs.
    // Holders, by what they owe in this run and in that one.
    qint64 newlyLiable = 0;
    qint64 noLongerLiable = 0;
    qint64 oweMore = 0;
    qint64 oweLess = 0;
    Totals due; ///< This run's less that one's.
};

struct RunReview {
    ZakatRun run;
    Totals wealth; ///< Of those who are liable.
    std::array<qint64, codes<Verdict>.size()> verdicts{}; ///< Results; and for Waiting, holders who have none.
    std::array<qint64, wealthBands.size()> bands{};
    std::array<qint64, codes<Concern>.size()> concerns{};
    QStringList warnings; ///< About the run as a whole.
    std::optional<RunChanges> changes; ///< Since the last run that was not discarded.
};

RunReview reviewRun(const Reader& reader, const Claims& claims, const ZakatRun& run, int largestMovePercent);

} // namespace diwan
