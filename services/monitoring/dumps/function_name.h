// Makes a C++ function's full signature short enough to read in a stack.
#pragma once

#include <QString>

namespace diwan {

/// Without its return type, parameters and template arguments: "diwan::Executor::map".
QString shortFunctionName(QString signature);

} // namespace diwan
