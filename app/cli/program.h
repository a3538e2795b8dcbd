// diwan-cli: from its arguments to what it prints and its exit status.
#pragma once

#include "app/arguments/arguments.h"
#include "services/runtime/clock.h"

#include <QStringList>

namespace diwan {

class ProcessLog;

struct ProgramResult {
    int status = 0; ///< See exitStatusFor().
    QString output;
    QString errors;
};

/// The program itself, and then every command.
QList<CommandSyntax> commandLineSyntax();

/// `line` begins with the program's name. It returns once all work that the command began has ended.
ProgramResult runCommandLine(const QStringList& line, const Clock& clock, ProcessLog* log = nullptr);

} // namespace diwan
