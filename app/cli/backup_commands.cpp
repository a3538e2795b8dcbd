#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "services/backups/backup_service.h"

namespace diwan {

namespace {

Report makeBackup(Invocation& call)
{
    const Backup backup = call.await(call.services().backups.backUp(call["FILE"]));
    return Report()
        .say(Text::tr("The backup is made and verified."))
        .add("file", Text::tr("File"), backup.file)
        .add("taken", Text::tr("Taken"), backup.taken.toString(Qt::ISODate))
        .add("bytes", Text::tr("Bytes"), backup.bytes);
}

// It does not open the book, which may be the one that is damaged.
Report listBackups(Invocation& call)
{
    const QString folder = backupFolderOf(call.requiredBook(), call.configuration().values().backupsFolder);
    QJsonArray rows;
    for (const Backup& backup : backupsIn(folder)) {
        rows += QJsonObject{{"file", backup.file},
                            {"taken", backup.taken.toString(Qt::ISODate)},
                            {"bytes", backup.bytes},
                            {"scheduled", backup.isScheduled},
                            {"name", backup.bookName}};
    }
    return Report()
        .add("folder", Text::tr("Folder"), folder)
        .addTable("backups",
                  {{"taken", Text::tr("Taken")},
                   {"name", Text::tr("Book")},
                   {"scheduled", Text::tr("Scheduled")},
                   {"bytes", Text::tr("Bytes"), figures},
                   {"file", Text::tr("File")}},
                  rows);
}

Report restoreFromBackup(Invocation& call)
{
    const Claimant claimant{call.operatorName(), [&call] { return call.password(); }};
    Institution::restoreBook(call.unlockedBook(), call["FILE"], claimant, call.clock(),
                             call.configuration().values().keysFolder);
    // Opening it asks the gateway.
    try {
        std::ignore = call.services();
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::Denied)
            throw;
        return Report()
            .say(Text::tr("The book is restored, with the operators and passwords that it had then. Sign in with one "
                          "of those, and it asks the gateway what it did since."))
            .add("book", {}, call.requiredBook().text())
            .add("asking_owed", {}, true);
    }
    const Services& services = call.services();
    const Restoration done = call.await(services.backups.list()).restoration.value_or(Restoration());
    return Report()
        .say(done.inWords())
        .add("book", {}, services.bookLocation)
        .add("kept", {}, done.kept.isEmpty() ? QJsonValue() : QJsonValue(done.kept))
        .add("asking_owed", {}, done.isAskingOwed)
        .add("in_suspense", {}, done.inSuspense);
}

} // namespace

QList<Command> backupCommands()
{
    return {{{{"backup"},
              Text::tr("Make a verified backup, while the book is in use"),
              {{"FILE", {}, Text::tr("A new file; by default, one in the book's folder of backups")}}},
             makeBackup},
            {{{"backups"}, Text::tr("List what is in the book's folder of backups")}, listBackups},
            {{{"restore"},
              Text::tr("Put a backup in the book's place, keep what was there, and ask the gateway what it did since"),
              {{"FILE", {}, Text::tr("The backup"), required}}},
             restoreFromBackup}};
}

} // namespace diwan
