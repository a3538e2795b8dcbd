#include "services/backups/restore.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/audit/audit_log.h"
#include "services/backups/backup_folder.h"
#include "services/backups/book_copy.h"
#include "services/backups/restore_access.h"
#include "services/operations/approval_records.h"
#include "services/runtime/clock.h"
#include "services/storage/book.h"
#include "services/storage/book_files.h"
#include "services/storage/connection.h"
#include "services/storage/folder_sync.h"
#include "services/storage/postgres/postgres_format.h"
#include "services/storage/sqlite/database_file.h"
#include "services/storage/sqlite/open_elsewhere.h"
#include "services/storage/sqlite/write_lock.h"
#include "services/storage/store.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QRegularExpression>
#include <QScopeGuard>

namespace diwan {

namespace {

// The book goes first: a crash after that leaves no book, and never one that opens without its last commits.
constexpr std::array keptEndings{QLatin1String(""), QLatin1String("-wal"), QLatin1String("-journal")};

void requireRestorable(const QString& backup, const QString& book)
{
    if (isFileOfBook(backup, book))
        throw Error::refused("file-of-book", Text::tr("%1 is part of the book itself, and no backup.").arg(backup));
    if (const QFileInfo place(book); book.isEmpty() || (place.exists() && !place.isFile()))
        throw Error::refused("not-a-file", Text::tr("Name the book's file, and not a folder."));
    static const QRegularExpression sideFile("-(wal|shm|journal|lock|crash|gateway|recorder)$");
    if (book.contains(sideFile) && QFileInfo::exists(QString(book).remove(sideFile)))
        throw Error::refused("file-of-book", Text::tr("%1 is part of another book. Name the book itself.").arg(book));
    refuseNetworkShare(QFileInfo(book).path());
}

void requireClosed(const QString& book)
{
    if (isDatabaseOpen(book)) {
        throw Error::refused("book-open",
                             Text::tr("%1 is open. Close it in every program, and then restore it.").arg(book));
    }
}

QString firstText(const Reader& reader, const QString& sql)
{
    Rows row = reader.query(sql);
    return row.next() ? row.text(0) : QString();
}

/// Empty for a book that is too damaged to tell.
QString idOfBookAt(const BookLocation& book)
{
    try {
        return firstText(Reader(*Store::visit(book, bookSchema(), Connection::Access::Glance)),
                         "SELECT uuid FROM book");
    } catch (const Error&) {
        return {};
    }
}

std::unique_ptr<BookCopy> verifiedCopy(const QString& backup, const QString& book, const Clock& clock)
{
    try {
        return std::make_unique<BookCopy>(backup, book, clock);
    } catch (const Error& error) {
        if (!callsForRestore(error) && error.code() != "broken-chain")
            throw;
        const QString cause =
            error.code() == "damaged" ? Text::tr("It is damaged, cut short, or some other file.") : error.summary();
        throw Error::refused("bad-backup",
                             Text::tr("%1 cannot be restored, and nothing was changed. %2").arg(backup, cause));
    }
}

void requireSameBook(const Reader& copy, const BookLocation& book)
{
    if (const QString id = idOfBookAt(book); !id.isEmpty() && id != firstText(copy, "SELECT uuid FROM book")) {
        throw Error::refused(
            "other-book",
            Text::tr("The backup is of another book than %1. Restore it under a name of its own.").arg(book.text()));
    }
}

void replaceKeeping(BookCopy& copy, const QString& book, const QString& kept)
{
    QStringList moved;
    auto undo = qScopeGuard([&] {
        // Once the copy has the name, the old log must stay away from it.
        if (QFileInfo::exists(book))
            return;
        for (const QString& ending : std::as_const(moved))
            QFile::rename(kept + ending, book + ending);
    });
    for (const QLatin1String ending : keptEndings) {
        QFile file(book + ending);
        if (!file.exists())
            continue;
        if (!file.rename(kept + ending)) {
            throw Error::failed("disk", Text::tr("%1 cannot be set aside: %2.").arg(book + ending, file.errorString()));
        }
        moved.prepend(ending);
    }
    syncFolder(QFileInfo(book).path());
    copy.publish();
    undo.dismiss();
}

/// Admits the claimant, and gives the copy its entry. `kept` is where the book that it replaces will be.
void prepareCopy(BookCopy& copy, const QString& backup, const BookLocation& book, const QString& kept,
                 const Claimant& claimant, const Clock& clock)
{
    copy.change(CallContext::current(), [&](Transaction& tx) { requireSameBook(tx, book); });
    QStringList replaced;
    for (const Operator& each : operatorsOfBookAt(book))
        replaced += each.name;
    copy.change(CallContext::begin(admitToRestore(claimant, book, copy, clock)), [&](Transaction& tx) {
        const QString lastEntry = firstText(tx, "SELECT time FROM audit_entry ORDER BY id DESC LIMIT 1");
        tx.insert({"restoration", {"restored", "last_entry", "kept"}}, {tx.now(), lastEntry, kept});
        auditSuccess(tx, "book.restore",
                     {{"file", backup},
                      {"entries", copy.auditEntries()},
                      {"kept", kept},
                      {"operators_before", QJsonArray::fromStringList(replaced)}});
        withdrawAllRequests(tx,
                            Text::tr("It was waiting when the backup was taken, and may have been carried out since."));
    });
}

QString nameToKeep(const QString& book, bool isAnythingThere, const Clock& clock)
{
    return isAnythingThere ? freeNameAt(book + ".before-restore", clock.wallTime(), {}) : QString("");
}

void restoreFile(const QString& backup, const QString& bookPath, const Claimant& claimant, const Clock& clock)
{
    requireRestorable(backup, bookPath);
    const QFileInfo named(bookPath);
    const QString book = named.exists()      ? named.canonicalFilePath()
                         : named.isSymLink() ? named.symLinkTarget()
                                             : named.absoluteFilePath();
    requireClosed(book);
    const std::unique_ptr<BookCopy> copy = verifiedCopy(backup, book, clock);

    LockFile lockFile(book + "-lock");
    const WriteLock lock(lockFile, usualPatience);
    requireClosed(book);
    const bool isAnythingThere =
        std::ranges::any_of(keptEndings, [&book](QLatin1String ending) { return QFileInfo::exists(book + ending); });
    const QString kept = nameToKeep(book, isAnythingThere, clock);
    prepareCopy(*copy, backup, book, kept, claimant, clock);
    replaceKeeping(*copy, book, kept);
}

void restoreOnServer(const QString& backup, const BookLocation& book, const Claimant& claimant, const Clock& clock)
{
    makeLocalFolder(book);
    const std::unique_ptr<BookCopy> copy = verifiedCopy(backup, book.localPath(), clock);
    const QString kept = nameToKeep(book.localPath(), !idOfBookAt(book).isEmpty(), clock);
    prepareCopy(*copy, backup, book, kept, claimant, clock);
    replaceOnServer(book, bookSchema(), copy->draftPath(), kept);
}

} // namespace

void restoreBackup(const QString& backup, const BookLocation& book, const Claimant& claimant, const Clock& clock)
{
    if (BookLocation::isAddress(backup))
        throw Error::refused("no-backup", Text::tr("A backup is a file on this computer, and has no address."));
    const QFileInfo file(backup);
    if (!file.isFile())
        throw Error::refused("no-backup", Text::tr("There is no backup at %1.").arg(backup));
    if (book.isShared())
        restoreOnServer(file.absoluteFilePath(), book, claimant, clock);
    else
        restoreFile(file.absoluteFilePath(), book.text(), claimant, clock);
}

bool callsForRestore(const Error& error)
{
    return error.code() == "damaged" || error.code() == "not-a-book" || error.code() == "no-book";
}

Error withWayToBackup(const Error& error, const QString& folder)
{
    const QList<Backup> backups = backupsIn(folder);
    if (backups.isEmpty() && error.code() != "damaged")
        return error;
    const QString way = backups.isEmpty()
                            ? Text::tr("There is no backup in %1. If you have one elsewhere, restore that.").arg(folder)
                            : Text::tr("Its last backup is of %1. To restore it, and keep what is there now, use the "
                                       "welcome page or: diwan-cli restore \"%2\"")
                                  .arg(formatDateTime(backups.first().taken), backups.first().file);
    return Error::failed(error.code(), error.summary() + u'\n' + way);
}

} // namespace diwan
