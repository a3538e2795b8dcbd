// Makes, recognises and migrates a SQLite file. These block on the disk.
#pragma once

#include "services/storage/schema.h"
#include "services/storage/sqlite/lock_file.h"

#include <functional>

namespace diwan {

class Connection;

/// SQLite can lose data there.
void refuseNetworkShare(const QString& folder);

/// The file appears whole or not at all. Refuses a path that is taken.
void createDatabaseFile(const QString& path, const Schema& schema, const std::function<void(Connection&)>& fill = {});
/// The same in a draft.
void fillDatabaseFile(const QString& emptyFile, const Schema& schema, const std::function<void(Connection&)>& fill);

/// Gives the file's canonical path, or fails naming the cause. It reads the header alone, and changes nothing.
QString recogniseDatabaseFile(const QString& path, const Schema& schema);

/// Brings an older file up to date, after copying it to PATH.vN.bak. Refuses a newer one.
void migrateDatabaseFile(const QString& path, const Schema& schema, LockFile& lockFile);
void keepCopyOfVersion(Connection& source, const QString& path, qint64 version);
/// A migration with no copy and no lock, for a draft. `name` is for the refusal.
void upgradeDatabase(Connection& connection, const Schema& schema, const QString& name);

} // namespace diwan
