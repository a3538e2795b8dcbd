// One measured thing at one moment, named as Micrometer names it.
#pragma once

#include "services/runtime/clock.h"

#include <QMap>
#include <QString>

namespace diwan {

using Tags = QMap<QString, QString>;

struct MeterFamily {
    enum class Type { Gauge, Counter, Timer };

    Type type = Type::Gauge;
    QString name;
    QString unit;
    QString description;
};

struct Meter {
    MeterFamily family;
    Tags tags;
    double value = 0; ///< Of a timer, its count.

    // A timer's alone, in seconds. The total is since the start, and the others are of the last minute or two.
    double total = 0;
    double longest = 0;
    QMap<QString, double> quantiles; ///< By "0.5", "0.95" and "0.99".
};

inline double secondsOf(Duration duration)
{
    return std::chrono::duration<double>(duration).count();
}

} // namespace diwan
