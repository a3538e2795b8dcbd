#include "app/cli/commands.h"
#include "app/terminal/terminal.h"
#include "services/monitoring/actuator/monitor_token.h"
#include "services/runtime/runtime.h"

namespace diwan {

namespace {

Task<> sleepUntilStopped(Timers* timers)
{
    while ((co_await timers->sleep(std::chrono::hours(1)).outcome()).succeeded()) {}
}

Report serve(Invocation& call)
{
    const Services& services = call.monitoring();
    call.keepWatch();
    call.lendAHand();
    writeError(Text::tr("Serving %1. Ctrl+C stops.").arg(services.bookLocation) + u'\n');
    call.await(sleepUntilStopped(&services.runtime.timers));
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
