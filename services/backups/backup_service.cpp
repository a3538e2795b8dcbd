#include "services/backups/backup_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/backups/book_copy.h"
#include "services/operations/declared_operations.h"
#include "services/storage/book_files.h"

#include <QDir>
#include <QJsonArray>

namespace diwan {

namespace {

constexpr Operation backUpBook = declared("book.backup");

/// Gives the number of its audit entries.
qint64 writeBackup(const BookLocation& book, const Backup& backup, const Clock& clock)
{
    try {
        BookCopy copy(book, backup.file, clock);
        copy.change(CallContext::current(), [&backup](Transaction& tx) {
            tx.execute("INSERT INTO backup_stamp (taken, scheduled, revision) VALUES (?, ?, ?)",
                       {backup.taken, backup.isScheduled, Book::revision(tx)});
        });
        copy.publish();
        return copy.auditEntries();
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::Failed)
            throw;
        throw Error::failed(error.code(), Text::tr("No backup was made. %1").arg(error.summary()));
    }
}

} // namespace

BackupService::BackupService(Runtime& runtime, OperationChain& chain, Book& book, const CatchUp& catchUp)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_catchUp(catchUp)
{
}

void BackupService::configure(const Options& options)
{
    const std::scoped_lock lock(m_mutex);
    m_options = options;
}

BackupService::Options BackupService::options() const
{
    const std::scoped_lock lock(m_mutex);
    return m_options;
}

QString BackupService::folder() const
{
    return backupFolderOf(m_book.path(), options().parentFolder);
}

QString BackupService::placeFor(const QString& named) const
{
    if (named.isEmpty()) {
        const QString place = folder();
        makeBackupFolder(place);
        return freeNameAt(QDir(place).filePath(QFileInfo(m_book.path()).completeBaseName()), m_runtime.clock.wallTime(),
                          ".diwan");
    }
    requireFreeBookName(named, m_book.path());
    return QFileInfo(named).absoluteFilePath();
}

Task<Backup> BackupService::backUp(QString file)
{
    const QJsonObject arguments{{"file", file}};
    return m_chain.run(backUpBook, arguments, make(std::move(file), false));
}

Task<Backup> BackupService::make(QString named, bool isScheduled)
{
    Backup backup{.isScheduled = isScheduled, .bookId = m_book.identity().uuid, .bookName = m_book.identity().name};
    const auto copy = [&] {
        backup.file = placeFor(named);
        backup.taken = m_runtime.clock.wallTime();
        return writeBackup(m_book.location(), backup, m_runtime.clock);
    };
    const qint64 entries = co_await m_runtime.batch.run(backUpBook.name, taskOf(copy));
    backup.bytes = QFileInfo(backup.file).size();
    co_await m_book.write([&](Transaction& tx) {
        auditSuccess(
            tx, backUpBook.name,
            {{"file", backup.file}, {"bytes", backup.bytes}, {"entries", entries}, {"scheduled", isScheduled}});
        tx.publish(BackupsChanged());
    });
    co_return backup;
}

Task<> BackupService::backUpOnSchedule()
{
    const int kept = options().kept;
    if (kept == 0)
        co_return;
    const Backup newest = co_await make({}, true);
    const QStringList deleted =
        co_await m_runtime.batch.run("backups.delete", taskOf([&] { return deleteOldBackups(newest, kept); }));
    if (deleted.isEmpty())
        co_return;
    co_await m_book.write([&](Transaction& tx) {
        auditSuccess(tx, "backups.delete", {{"files", QJsonArray::fromStringList(deleted)}, {"kept", kept}});
        tx.publish(BackupsChanged());
    });
}

Task<BackupListing> BackupService::list()
{
    return m_chain.run(declared("backups.list"), {}, readListing());
}

Task<BackupListing> BackupService::readListing()
{
    BackupListing listing{folder()};
    listing.backups = backupsIn(listing.folder);
    listing.backups.removeIf([this](const Backup& each) { return each.bookId != m_book.identity().uuid; });
    listing.restoration = co_await m_book.read("backups.list", std::bind_front(&CatchUp::latest, &m_catchUp));
    co_return listing;
}

} // namespace diwan
