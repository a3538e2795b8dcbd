#include "app/cli/program.h"
#include "app/cli/terminal.h"

#include <QCoreApplication>
#include <QLoggingCategory>

int main(int argc, char** argv)
{
    using namespace diwan;

    // Taken first: QCoreApplication removes arguments that it takes for its own.
    QStringList line;
    for (const char* argument : std::span(argv, argc))
        line += QString::fromLocal8Bit(argument);
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationVersion(DIWAN_VERSION);
    // A person gets a progress bar; a scheduled job's log gets each job's start and finish.
    if (isErrorStreamATerminal())
        QLoggingCategory::setFilterRules("diwan.jobs.info=false");
    catchInterrupt();

    const SystemClock clock;
    const ProgramResult result = runCommandLine(line, clock);
    writeOutput(result.output);
    writeError(result.errors);
    return result.status;
}
