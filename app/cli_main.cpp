#include "app/arguments/shared_options.h"
#include "app/cli/program.h"
#include "app/terminal/terminal.h"
#include "models/errors/text.h"
#include "services/documents/windowless_application.h"
#include "services/logging/process_log.h"
#include "services/runtime/heap_arenas.h"
#include "services/runtime/signal_stack.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    using namespace diwan;
    reserveSignalStack();
    limitHeapArenas();

    const QStringList line = commandLine(argc, argv);
    const auto application = makeWindowlessApplication(*argv);
    // Not the desktop's, so that what a script prints does not depend on who runs it.
    setOperatorLanguage(languageAskedFor(line).value_or(Language::English));
    QCoreApplication::setApplicationVersion(DIWAN_VERSION);
    catchInterrupt();

    const SystemClock clock;
    // A person gets a progress bar; a scheduled command's own log gets each job's start and finish.
    ProcessLog log(clock, [showsJobs = !isErrorStreamATerminal()](LogLevel level, QLatin1String category) {
        return level >= LogLevel::Warning || (showsJobs && category == QLatin1String("diwan.jobs"));
    });
    const ProgramResult result = runCommandLine(line, clock, &log);
    const bool isWritten = writeOutput(result.output);
    writeError(result.errors);
    if (!isWritten && result.status == 0) {
        writeError(Text::tr("The command was carried out, but its output could not be written.") + u'\n');
        return 3;
    }
    return result.status;
}
