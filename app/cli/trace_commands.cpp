#include "app/cli/commands.h"

namespace diwan {

QList<Command> traceCommands()
{
    return {};
}

} // namespace diwan
