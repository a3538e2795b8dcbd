#include "app/cli/program.h"
#include "app/terminal/terminal.h"
#include "models/errors/text.h"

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
    const bool isWritten = writeOutput(result.output);
    writeError(result.errors);
    if (!isWritten && result.status == 0) {
        writeError(Text::tr("The command was carried out, but its output could not be written.") + u'\n');
        return 3;
    }
    return result.status;
}
