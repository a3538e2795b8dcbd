// A target for each parser of files. Any bytes must be read or refused: all else that a target throws is a find.
#pragma once

#include <QMap>

namespace diwan {

/// Gives the number of rows or values that it read.
using FuzzTarget = qint64 (*)(const QByteArray& bytes);

/// By the name of its folder of seeds.
const QMap<QString, FuzzTarget>& fuzzTargets();

} // namespace diwan
