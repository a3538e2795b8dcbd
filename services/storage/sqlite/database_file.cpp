#include "services/storage/sqlite/database_file.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/sqlite/database_draft.h"
#include "services/storage/sqlite/sqlite_connection.h"
#include "services/storage/sqlite/write_lock.h"

#include <QDir>
#include <QStorageInfo>
#include <QtEndian>

namespace diwan {

namespace {

void applyMigrations(Connection& connection, const Schema& schema, qint64 fromVersion)
{
    for (const Migration& migration : schema.migrations.mid(fromVersion))
        connection.apply(migration);
    connection.run(QString("PRAGMA user_version = %1").arg(schema.migrations.size()));
}

qint64 versionOf(Connection& connection, const Schema& schema, const QString& path)
{
    const qint64 version = Reader(connection).integer("PRAGMA user_version");
    requireKnownVersion(version, schema, path);
    return version;
}

// SQLite notices whole pages that are missing, but reads the lost end of the last one as zeros.
void refuseCutFile(const QFileInfo& file, const QByteArray& header)
{
    constexpr int pageSizeOffset = 16;
    const qint64 pageSize = qFromBigEndian<quint16>(header.constData() + pageSizeOffset);
    const bool mayBeInLog = QFileInfo(file.canonicalFilePath() + "-wal").size() > 0;
    if (pageSize > 1 && !mayBeInLog && QFileInfo(file.filePath()).size() % pageSize != 0)
        throw Error::failed("damaged", Text::tr("%1 is damaged: its end is cut off.").arg(file.filePath()));
}

} // namespace

void refuseNetworkShare(const QString& folder)
{
    const QByteArray type = QStorageInfo(folder).fileSystemType().toLower();
    const bool isShare = folder.startsWith("//") || type.startsWith("nfs") || type.startsWith("smb") || type == "cifs"
                         || type == "afpfs" || type == "fuse.sshfs";
    if (isShare) {
        throw Error::failed("network-share",
                            Text::tr("%1 is on a network share, where SQLite can lose data. Keep the book on this "
                                     "computer's own disk, or share it through PostgreSQL.")
                                .arg(folder));
    }
}

void createDatabaseFile(const QString& path, const Schema& schema, const std::function<void(Connection&)>& fill)
{
    requireFreePath(path);
    refuseNetworkShare(QFileInfo(path).absolutePath());
    DatabaseDraft draft(path);
    fillDatabaseFile(draft.path(), schema, fill);
    SqliteConnection(draft.path(), Connection::Access::Write).run("PRAGMA journal_mode = WAL");
    draft.publish();
}

void fillDatabaseFile(const QString& emptyFile, const Schema& schema, const std::function<void(Connection&)>& fill)
{
    SqliteConnection connection(emptyFile, Connection::Access::Write);
    connection.inTransaction([&] {
        connection.run(QString("PRAGMA application_id = %1").arg(schema.applicationId));
        applyMigrations(connection, schema, 0);
        if (fill)
            fill(connection);
    });
}

QString recogniseDatabaseFile(const QString& path, const Schema& schema)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Error::failed("no-book", Text::tr("There is no book at %1: the file does not exist.").arg(path));
    if (!info.isFile())
        throw Error::failed("not-a-book", Text::tr("%1 is not a Diwan book: it is not a file.").arg(path));
    if (!info.isReadable() || !info.isWritable())
        throw Error::failed("disk", Text::tr("You have no permission to read and write %1.").arg(path));
    refuseNetworkShare(info.canonicalPath());

    QFile file(path);
    const QByteArray header = file.open(QIODevice::ReadOnly) ? file.read(100) : QByteArray();
    constexpr int applicationIdOffset = 68;
    if (header.size() < 100 || !header.startsWith("SQLite format 3")
        || qFromBigEndian<qint32>(header.constData() + applicationIdOffset) != schema.applicationId) {
        throw Error::failed("not-a-book", Text::tr("%1 is not a Diwan book. It was left as it is.").arg(path));
    }
    refuseCutFile(info, header);
    return info.canonicalFilePath();
}

void migrateDatabaseFile(const QString& path, const Schema& schema, LockFile& lockFile)
{
    const WriteLock lock(lockFile, schema.patience);
    SqliteConnection connection(path, Connection::Access::Write, schema.patience);
    const qint64 version = versionOf(connection, schema, path);
    connection.run("PRAGMA journal_mode = WAL"); // A copy made by another tool may have come back in another mode.
    if (version == schema.migrations.size())
        return;

    keepCopyOfVersion(connection, path, version);
    upgradeDatabase(connection, schema, path);
}

void keepCopyOfVersion(Connection& source, const QString& path, qint64 version)
{
    QString copy = QString("%1.v%2.bak").arg(path, QString::number(version));
    for (int number = 2; QFileInfo::exists(copy); ++number)
        copy = QString("%1.v%2-%3.bak").arg(path, QString::number(version), QString::number(number));
    DatabaseDraft draft(copy);
    draft.copyFrom(source);
    draft.publish();
}

void upgradeDatabase(Connection& connection, const Schema& schema, const QString& name)
{
    connection.inTransaction([&] { applyMigrations(connection, schema, versionOf(connection, schema, name)); });
}

} // namespace diwan
