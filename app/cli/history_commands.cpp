#include "app/cli/commands.h"

namespace diwan {

QList<Command> historyCommands()
{
    return {};
}

} // namespace diwan
