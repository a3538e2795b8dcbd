// The process's arguments, its standard streams and its interrupt key.
#pragma once

#include "services/progress/job_board.h"

#include <QStringList>

namespace diwan {

/// Call it before making the application object, which removes arguments that it takes for its own.
QStringList commandLine(int argc, char** argv);

bool isErrorStreamATerminal();
bool canOpenWindow();

bool writeOutput(const QString& text); ///< False if it could not all be written.
void writeError(const QString& text);

/// False if standard input is not a terminal, or the system cannot hide what is typed.
bool hideTyping(bool isHidden);
/// One line of standard input. On a terminal it shows the prompt, and not what is typed.
QString readSecretLine(const QString& prompt);

/// From now on the first Ctrl+C or SIGTERM only sets the flag, and a second ends the process.
void catchInterrupt();
bool wasInterrupted();

/// One line on standard error, if that is a terminal, which is gone when this is.
class ProgressLine {
public:
    ProgressLine() = default;
    ~ProgressLine() { draw({}); }
    Q_DISABLE_COPY_MOVE(ProgressLine)

    void show(const std::vector<JobStatus>& jobs);

private:
    void draw(const QString& line);

    qsizetype m_drawn = 0;
};

} // namespace diwan
