#include "services/storage/database.h"

#include "services/storage/connection.h"
#include "services/storage/database_file.h"
#include "services/storage/read_limit.h"

namespace diwan {

Database::Database(const QString& path, const Schema& schema, Executor& executor, const Clock& clock)
    : m_path(recogniseDatabaseFile(path, schema))
    , m_executor(executor)
    , m_clock(clock)
    , m_lockFile(m_path + "-lock")
    , m_claims(m_lockFile)
    , m_writer(m_path, schema, m_lockFile, executor, m_events, clock)
{
    migrateDatabaseFile(m_path, schema, m_lockFile);
}

Database::~Database() = default;

void Database::readNow(const std::function<void(const Reader&)>& function) const
{
    Connection connection(m_path, Connection::Access::Read);
    connection.inTransaction([&] { function(Reader(connection)); });
}

Task<> Database::readOnExecutor(QString name, std::function<void(const Reader&)> function)
{
    return m_executor.run(std::move(name), taskOf([this, function = std::move(function)] { readHere(function); }));
}

void Database::readHere(const std::function<void(const Reader&)>& function)
{
    if (!m_readers.hasLocalData())
        m_readers.setLocalData(new Connection(m_path, Connection::Access::Read));
    Connection& connection = *m_readers.localData();
    connection.inTransaction([&] {
        const ReadLimit limit(connection, m_clock, m_readTimeLimit);
        try {
            function(Reader(connection));
        } catch (...) {
            limit.throwIfReached();
            throw;
        }
        // The function may have caught the interruption, and taken it for a fault in the book.
        limit.throwIfReached();
    });
}

} // namespace diwan
