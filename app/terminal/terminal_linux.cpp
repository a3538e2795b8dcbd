#include "app/terminal/terminal.h"

#include <unistd.h>

namespace diwan {

bool isErrorStreamATerminal()
{
    return isatty(STDERR_FILENO) == 1;
}

bool canOpenWindow()
{
    return !std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                                qEnvironmentVariableIsEmpty);
}

} // namespace diwan
