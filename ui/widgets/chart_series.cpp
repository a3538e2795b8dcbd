#include "ui/widgets/chart_series.h"

namespace diwan {

QList<ChartPoint> keepPeaks(const QList<ChartPoint>& points, qint64 bucketMs)
{
    QList<ChartPoint> kept;
    for (const ChartPoint& point : points) {
        if (kept.isEmpty() || kept.last().timeMs / bucketMs != point.timeMs / bucketMs)
            kept << point;
        else if (point.value >= kept.last().value)
            kept.last() = point;
    }
    return kept;
}

ValueScale ValueScale::covering(qint64 least, qint64 most, int mostSteps)
{
    constexpr qint64 largest = 1'000'000'000'000'000'000;
    least = std::clamp(least, -largest, largest - 1);
    most = std::clamp(most, least + 1, largest);
    const auto floorTo = [](qint64 value, qint64 step) { return value - (((value % step) + step) % step); };
    for (qint64 power = 1;; power *= 10) {
        for (const qint64 step : {power, 2 * power, 5 * power}) {
            const ValueScale scale{floorTo(least, step), -floorTo(-most, step), step};
            if ((scale.high - scale.low) / step <= std::max(mostSteps, 2))
                return scale;
        }
    }
}

} // namespace diwan
