// Makes, recognises, migrates and replaces a database on a PostgreSQL server. These block.
#pragma once

#include "services/storage/connection.h"
#include "services/storage/postgres/server.h"

namespace diwan {

struct StoredFormat {
    qint64 version = 0;
    qint64 edition = 0;
};

/// Fails if the server holds no such database, or a newer one.
StoredFormat requireFormat(const Reader& reader, const Server& server);
/// The query whose row requireFormatAsOpened() takes.
QString formatQuery(const Schema& schema);
/// Fails if the database has been migrated or replaced since this process opened it.
void requireFormatAsOpened(const Server& server, const QVariantList& row);

void createOnServer(const BookLocation& location, const Schema& schema, const std::function<void(Connection&)>& fill);
/// Brings an older database up to date under its write lock, after copying it to a file on this computer.
StoredFormat migrateOnServer(const std::shared_ptr<Server>& server);
/// In one transaction, copies what is there to the new file `kept`, drops it, and puts the contents of `file` in its
/// place. `kept` is empty where nothing is expected. It is refused while any process has the database open.
void replaceOnServer(const BookLocation& location, const Schema& schema, const QString& file, const QString& kept);

/// The migration as one script.
QString inPostgresWords(const Migration& migration);
QStringList missingTables(const Reader& reader, const Schema& schema);
/// Only someone who has switched the server's own checks off can leave one.
QStringList brokenReferences(const Reader& reader);

} // namespace diwan
