#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "services/about/about.h"

namespace diwan {

namespace {

Report showAbout(Invocation& call)
{
    if (call.has("--licence"))
        return Report().quote(About::licenceText()).add("licence", {}, About::licenceText());
    Report report;
    report.say(About::notice())
        .add("version", Text::tr("Version"), QCoreApplication::applicationVersion())
        .add("system", Text::tr("System"), About::system());
    for (const Place& place : About::places(call.configuration()))
        report.add(place.key, place.caption, place.path);
    QJsonArray libraries;
    for (const Library& library : About::libraries())
        libraries += QJsonObject{{"name", library.name}, {"use", library.use}, {"licence", library.licence}};
    return report.addTable(
        "libraries", {{"name", Text::tr("Built with")}, {"use", Text::tr("For")}, {"licence", Text::tr("Licence")}},
        libraries);
}

} // namespace

QList<Command> aboutCommands()
{
    return {{{{"about"},
              Text::tr("The version, the licences, and where settings and logs are kept"),
              {{"--licence", {}, Text::tr("Print Diwan's licence in full"), flag}}},
             showAbout}};
}

} // namespace diwan
