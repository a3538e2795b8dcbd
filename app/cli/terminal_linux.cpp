#include "app/cli/terminal.h"

#include <unistd.h>

namespace diwan {

bool isErrorStreamATerminal()
{
    return isatty(STDERR_FILENO) == 1;
}

} // namespace diwan
