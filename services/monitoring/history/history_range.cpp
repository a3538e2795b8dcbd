#include "services/monitoring/history/history_range.h"

#include <algorithm>

namespace diwan {

bool HistoryRange::isGap(qint64 endMs, qint64 nextStartMs) const
{
    return nextStartMs - endMs >= std::max<qint64>(1'000, stepMs / 2);
}

// Nothing is added up across a gap, since its peak would be drawn inside the gap.
void HistoryRange::add(Stretch stretch)
{
    if (stretch.toMs <= fromMs || stretch.fromMs >= toMs)
        return;
    const qint64 slotMs = stretch.slotMs(stepMs);
    const auto slotOf = [this](const Stretch& each) { return each.slotMs(stepMs); };
    for (Stretch& known : std::ranges::equal_range(stretches, slotMs, {}, slotOf)) {
        if (!isGap(known.toMs, stretch.fromMs) && !isGap(stretch.toMs, known.fromMs)) {
            known += stretch;
            return;
        }
    }
    const auto place = std::ranges::upper_bound(stretches, stretch.toMs, {}, &Stretch::toMs);
    stretches.insert(place, std::move(stretch));
}

QList<Gap> HistoryRange::gaps() const
{
    QList<Gap> found;
    qint64 endMs = fromMs;
    for (const Stretch& stretch : stretches) {
        if (isGap(endMs, stretch.fromMs))
            found += Gap{endMs, stretch.fromMs};
        endMs = std::max(endMs, stretch.toMs);
    }
    if (stretches.empty() || isGap(endMs, toMs))
        found += Gap{endMs, toMs};
    return found;
}

qint64 roundStepMs(qint64 rangeMs, int mostSteps, qint64 leastMs)
{
    // Each is a multiple of the step of every tier that is finer than it.
    constexpr std::array<qint64, 15> roundSeconds{1,   2,   5,     10,    20,    30,     60,    120,
                                                  240, 600, 1'200, 3'600, 7'200, 21'600, 43'200};
    for (const qint64 seconds : roundSeconds) {
        if (seconds * 1000 >= leastMs && seconds * 1000 * mostSteps >= rangeMs)
            return seconds * 1000;
    }
    constexpr qint64 dayMs = 86'400'000;
    return (((rangeMs / mostSteps) + dayMs - 1) / dayMs) * dayMs;
}

} // namespace diwan
