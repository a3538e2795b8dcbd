#include "app/cli/program.h"
#include "app/terminal/terminal.h"

#include <QCoreApplication>
#include <QLoggingCategory>

int main(int argc, char** argv)
{
    using namespace diwan;

    const QStringList line = commandLine(argc, argv);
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
