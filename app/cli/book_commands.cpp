#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/access/access_control.h"
#include "services/oversight/check_service.h"

namespace diwan {

namespace {

Report initBook(Invocation& call)
{
    Institution::createBook(call.unlockedBook(),
                            {call["--name"], call["--currency"], call.has("--sandbox"), call.operatorName()},
                            call.clock(), call.configuration().values().keysFolder);
    const Services& services = call.services();
    return Report()
        .add("book", Text::tr("Book"), services.bookLocation)
        .add("name", Text::tr("Name"), services.book.name)
        .add("currency", Text::tr("Currency"), services.book.currency.code())
        .add("sandbox", Text::tr("Sandbox"), services.book.isSandbox)
        .add("operator", Text::tr("Operator"), services.access.resolve({}));
}

Report checkBook(Invocation& call)
{
    Report report;
    const CheckResult result = call.await(call.services().checks.examine());
    if (!result.problems.isEmpty())
        report.say(call.withWayBack(Error::failed("damaged", Text::tr("The book is not sound."))).summary());
    return addChainVerdict(addCheckResult(report, result.problems), result.chain);
}

} // namespace

Report& addCheckResult(Report& report, const QStringList& problems)
{
    report.add("ok", {}, problems.isEmpty()).add("problems", {}, QJsonArray::fromStringList(problems));
    if (problems.isEmpty())
        return report.say(Text::tr("The book is sound: its file, audit chain, journal and records all agree."));
    return report.fail(
        Error::refused("check-failed", Text::tr("The book has problems:") + "\n  " + problems.join("\n  ")));
}

QList<Command> bookCommands()
{
    return {{{{"init"},
              Text::tr("Make a new book"),
              {{"--name", "NAME", Text::tr("The institution's name"), required},
               {"--currency", "CODE", Text::tr("The book's own currency, such as USD"), required},
               {"--sandbox", {}, Text::tr("Use a simulated gateway, mail, SMS and price feed"), flag}}},
             initBook},
            {{{"check"}, Text::tr("Check the file, the audit chain, the journal and every record")}, checkBook}};
}

} // namespace diwan
