#include "services/storage/sqlite/file_store.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/sqlite/database_file.h"
#include "services/storage/sqlite/sqlite_connection.h"

namespace diwan {

FileStore::FileStore(const QString& path, const Schema& schema)
    : m_location(recogniseDatabaseFile(path, schema))
    , m_patience(schema.patience)
    , m_lockFile(m_location.text() + "-lock")
{
    if (!m_lockFile.tryLock(m_process))
        throw Error::failed("disk", Text::tr("The book cannot be locked. Check that its folder is writable."));
    migrateDatabaseFile(m_location.text(), schema, m_lockFile);
}

std::unique_ptr<Connection> FileStore::connect(Connection::Access access)
{
    const std::chrono::seconds patience = access == Connection::Access::Write ? m_patience : usualPatience;
    return std::make_unique<SqliteConnection>(m_location.text(), access, patience, &m_lockFile);
}

// A file tells nobody of a commit.
Task<> FileStore::nextChange(Timers* timers)
{
    return timers->sleep(std::chrono::milliseconds(500));
}

} // namespace diwan
