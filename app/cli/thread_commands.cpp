#include "app/cli/commands.h"

namespace diwan {

QList<Command> threadCommands()
{
    return {};
}

} // namespace diwan
