#include "services/backups/backup_folder.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/folder_sync.h"
#include "services/storage/sqlite/sqlite_connection.h"

#include <QDirIterator>

namespace diwan {

QString backupFolderOf(const BookLocation& location, const QString& parent)
{
    const QFileInfo named(location.localPath());
    const QFileInfo book(named.exists() ? named.canonicalFilePath() : named.absoluteFilePath());
    return QDir(parent.isEmpty() ? book.path() : parent).filePath(book.fileName() + "-backups");
}

void makeBackupFolder(const QString& folder)
{
    const QFileInfo info(folder);
    if (QDir().mkdir(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner))
        return syncFolder(info.path());
    if (!info.isDir()) {
        throw Error::failed("disk", Text::tr("The folder of backups, %1, cannot be made. Check that %2 is there and "
                                             "can be written.")
                                        .arg(folder, info.path()));
    }
}

QString freeNameAt(const QString& stem, const QDateTime& time, const QString& ending)
{
    const QString start = stem + time.toUTC().toString("-yyyyMMdd-HHmmss");
    QString name = start + ending;
    for (int number = 2; QFileInfo::exists(name) || QFileInfo::exists(name + "-wal"); ++number)
        name = start + u'-' + QString::number(number) + ending;
    return name;
}

std::optional<Backup> readBackup(const QString& file)
{
    try {
        SqliteConnection connection(file, Connection::Access::Glance);
        Rows row = connection.run("SELECT s.taken, s.scheduled, b.uuid, b.name, s.revision = r.revision "
                                  "FROM backup_stamp s, book b, book_revision r");
        if (!row.next())
            return std::nullopt;
        const bool isAsTaken = row.integer(4) != 0 && !QFileInfo::exists(file + "-wal");
        return Backup{file,        row.time(0), QFileInfo(file).size(), row.integer(1) != 0, row.text(2),
                      row.text(3), isAsTaken};
    } catch (const Error&) {
        return std::nullopt;
    }
}

QList<Backup> backupsIn(const QString& folder)
{
    constexpr int mostLookedAt = 5'000;
    QList<Backup> backups;
    QDirIterator files(folder, {"*.diwan"}, QDir::Files | QDir::NoSymLinks);
    for (int count = 0; count < mostLookedAt && files.hasNext(); ++count) {
        if (const std::optional<Backup> backup = readBackup(files.next()))
            backups += *backup;
    }
    std::ranges::sort(backups, std::greater(), &Backup::taken);
    return backups;
}

QStringList deleteOldBackups(const Backup& newest, int kept)
{
    QList<Backup> older = backupsIn(QFileInfo(newest.file).path());
    // The new one is set apart by its name, since a clock that was put back would make it look old.
    older.removeIf([&newest](const Backup& each) {
        return each.file == newest.file || each.bookId != newest.bookId || !each.isScheduled || !each.isAsTaken;
    });
    QStringList deleted;
    for (const Backup& backup : older.mid(kept - 1)) {
        if (QFile::remove(backup.file))
            deleted += backup.file;
    }
    return deleted;
}

} // namespace diwan
