// The part of a manual page that lists a program's options and commands, so that it cannot fall behind them.
#pragma once

#include "app/arguments/arguments.h"

namespace diwan {

/// In roff: the section OPTIONS, and COMMANDS if there are any.
QString manualReference(const QList<CommandSyntax>& syntax);

} // namespace diwan
