#include "app/assembly/server_password.h"
#include "app/cli/commands.h"
#include "app/cli/secret_input.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/backups/copy_service.h"
#include "services/monitoring/desks/desks.h"
#include "services/oversight/check_service.h"
#include "services/secrets/keychain.h"

namespace diwan {

namespace {

Report copyBook(Invocation& call)
{
    call.useBook(call["FROM"]);
    const BookLocation target = unlockedAtTerminal(call["TO"]);
    const CopiedBook copied = call.await(call.services().copies.copyTo(target));
    const QString source = call.services().bookLocation;
    call.stopServices();

    const QStringList problems = call.await(call.open(target, call.configuration()).checks.check());
    Report report;
    report.say(copied.inWords())
        .add("from", {}, source)
        .add("to", {}, copied.target)
        .add("entries", Text::tr("Audit entries"), copied.entries)
        .add("entries_since", {}, copied.entriesSince);
    return addCheckResult(report, problems);
}

Report keepServerPassword(Invocation& call)
{
    const BookLocation book = call.requiredBook();
    if (!book.isShared())
        throw Error::refused("not-shared", Text::tr("This book is a file, and has no server."));
    Keychain keychain;
    if (call.has("--forget")) {
        rememberPassword(book, keychain);
        return Report().say(Text::tr("The password is no longer in the keychain.")).add("kept", {}, false);
    }
    const QString password =
        qEnvironmentVariableIsSet("PGPASSWORD") ? qEnvironmentVariable("PGPASSWORD") : askForServerPassword(book);
    if (password.isEmpty())
        throw Error::refused("no-password", Text::tr("Give the server's password at the terminal, or in PGPASSWORD."));
    rememberPassword(unlocked(book.withPassword(password), keychain), keychain);
    return Report().say(Text::tr("The server accepts the password. It is now in the keychain.")).add("kept", {}, true);
}

QJsonObject deskJson(const ConnectedDesk& desk)
{
    QJsonArray executors;
    for (const DeskExecutor& each : desk.executors) {
        executors += QJsonObject{{"name", each.name},
                                 {"health", codeOf(each.health)},
                                 {"threads", each.threads},
                                 {"active", each.active},
                                 {"queued", each.queued}};
    }
    return {{"computer", desk.computer},
            {"pid", desk.processId},
            {"kind", codeOf(desk.kind)},
            {"operator", desk.operatorName},
            {"user", desk.role},
            {"version", desk.version},
            {"since", timeOrNull(desk.since)},
            {"silent_seconds", desk.silentSeconds},
            {"this", desk.isThisOne},
            {"health", desk.isSilent() ? u"silent"_qs : codeOf(desk.health())},
            {"executors", executors},
            {"jobs", QJsonArray::fromStringList(desk.jobs)}};
}

Report listDesks(Invocation& call)
{
    Desks& desks = call.services().desks;
    QJsonArray rows;
    for (const ConnectedDesk& desk : call.await(desks.list()))
        rows += deskJson(desk);
    Report report;
    if (!desks.isShared())
        report.say(Text::tr("This book is a file. Only a book on a server lists its desks."));
    return report.add("shared", {}, desks.isShared())
        .addTable("desks",
                  {{"computer", Text::tr("Computer")},
                   {"pid", Text::tr("Process"), figures},
                   {"kind", Text::tr("Kind")},
                   {"operator", Text::tr("Operator")},
                   {"since", Text::tr("Since")},
                   {"health", Text::tr("Health")},
                   {"jobs", Text::tr("Jobs")}},
                  rows);
}

} // namespace

QList<Command> sharingCommands()
{
    return {{{{"book"}, Text::tr("Move a book to or from a PostgreSQL server")}},
            {{{"book", "copy"},
              Text::tr("Copy a book to a server or to a file, and check the copy"),
              {{"FROM", {}, Text::tr("The book's file or postgresql:// address"), required},
               {"TO", {}, Text::tr("A new file, or the address of an empty database"), required}}},
             copyBook},
            {{{"book", "password"},
              Text::tr("Keep the password of the book's server in the keychain"),
              {{"--forget", {}, Text::tr("Remove it instead"), flag}}},
             keepServerPassword},
            {{{"desks"}, Text::tr("List who has a shared book open, with each one's health")}, listDesks}};
}

} // namespace diwan
