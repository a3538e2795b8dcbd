#include "app/cli/commands.h"

namespace diwan {

QList<Command> alertCommands()
{
    return {};
}

} // namespace diwan
