#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/terminal/terminal.h"
#include "services/monitoring/actuator/monitor_token.h"
#include "services/monitoring/desks/desks.h"
#include "services/runtime/runtime.h"

namespace diwan {

namespace {

/// It fails once this Diwan can no longer work in the book, so that whatever keeps it running starts it anew.
Task<> waitUntilStopped(const Services* services)
{
    while ((co_await services->runtime.timers.sleep(std::chrono::seconds(5)).outcome()).succeeded()) {
        Outcome<QList<ConnectedDesk>> look = co_await services->desks.list().outcome();
        if (look.failed() && QStringList{"newer-book", "book-replaced"}.contains(Error::from(look.error()).code()))
            look.take();
    }
}

Report serve(Invocation& call)
{
    const Services& services = call.monitoring();
    call.keepWatch();
    call.lendAHand();
    writeError(Text::tr("Serving %1. Ctrl+C stops.").arg(services.bookLocation) + u'\n');
    call.await(waitUntilStopped(&services));
    Report report = Report().add("book", {}, services.bookLocation).say(Text::tr("Stopped."));
    call.stopServices();
    return report;
}

Report renewToken(Invocation&)
{
    return Report()
        .say(Text::tr("This token is now in the keychain, for each process that starts from now on. Give it to your "
                      "monitoring."))
        .add("token", Text::tr("Token"), QString::fromLatin1(newMonitorToken()));
}

} // namespace

QList<Command> serveCommands()
{
    return {{{{"serve"},
              Text::tr("Run the schedules, alerts and endpoints, and share large runs, until stopped"),
              {portOption()}},
             serve},
            {{{"token"}, Text::tr("The secret of the monitoring endpoints")}},
            {{{"token", "new"}, Text::tr("Make a new one, keep it in the system's keychain, and print it once")},
             renewToken}};
}

} // namespace diwan
