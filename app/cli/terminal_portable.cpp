#include "app/cli/terminal.h"

namespace diwan {

// Standard C++ cannot tell, so there is no progress bar.
bool isErrorStreamATerminal()
{
    return false;
}

} // namespace diwan
