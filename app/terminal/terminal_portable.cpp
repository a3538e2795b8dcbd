#include "app/terminal/terminal.h"

namespace diwan {

// Standard C++ cannot tell, so there is no progress bar.
bool isErrorStreamATerminal()
{
    return false;
}

bool hideTyping(bool)
{
    return false;
}

bool canOpenWindow()
{
    return true;
}

} // namespace diwan
