#include "app/cli/commands.h"

namespace diwan {

QList<Command> selfCheckCommands()
{
    return {};
}

} // namespace diwan
