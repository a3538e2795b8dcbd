#include "app/terminal/terminal.h"

#include <termios.h>
#include <unistd.h>

namespace diwan {

bool isErrorStreamATerminal()
{
    return isatty(STDERR_FILENO) == 1;
}

bool hideTyping(bool isHidden)
{
    termios mode{};
    if (tcgetattr(STDIN_FILENO, &mode) != 0)
        return false;
    mode.c_lflag = isHidden ? mode.c_lflag & ~tcflag_t(ECHO) : mode.c_lflag | tcflag_t(ECHO);
    return tcsetattr(STDIN_FILENO, TCSANOW, &mode) == 0;
}

bool canOpenWindow()
{
    return !std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                                qEnvironmentVariableIsEmpty);
}

} // namespace diwan
