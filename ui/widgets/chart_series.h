// What a chart plots. Values are whole numbers, such as counts or minor units, and a ValueText puts them into words.
#pragma once

#include "ui/widgets/theme.h"

#include <QList>
#include <QString>

#include <functional>

namespace diwan {

enum class SeriesStyle {
    Solid,
    Dashed, ///< Bars are hatched.
    Dotted, ///< Bars are cross-hatched.
    Filled, ///< A solid line over a tinted area.
};

struct ChartSeries {
    QString name;
    SeriesColor color = SeriesColor::Green;
    SeriesStyle style = SeriesStyle::Solid;
    /// For one line, far larger than the others: it is read against an axis of its own, on the right, in its colour.
    bool hasOwnAxis = false;
};

using ValueText = std::function<QString(qint64 value)>;

struct ChartPoint {
    qint64 timeMs = 0; ///< Since the epoch.
    qint64 value = 0;

    friend bool operator==(const ChartPoint&, const ChartPoint&) = default;
};

/// The highest point of each stretch of `bucketMs`. Stretches are counted from the epoch, so that a line keeps its
/// shape as it scrolls.
QList<ChartPoint> keepPeaks(const QList<ChartPoint>& points, qint64 bucketMs);

/// An axis of whole, round numbers.
struct ValueScale {
    qint64 low = 0;
    qint64 high = 1;
    qint64 step = 1;

    static ValueScale covering(qint64 least, qint64 most, int mostSteps);

    [[nodiscard]] int steps() const { return static_cast<int>((high - low) / step); }
    /// Its step when it is read against the lines of another grid, which may have fewer than covering() ever gives.
    [[nodiscard]] qint64 stepOn(const ValueScale& grid) const { return steps() > grid.steps() ? high - low : step; }
};

} // namespace diwan
