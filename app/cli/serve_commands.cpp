#include "app/cli/commands.h"

namespace diwan {

QList<Command> serveCommands()
{
    return {};
}

} // namespace diwan
