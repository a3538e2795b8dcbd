#include "services/storage/database.h"

#include "models/errors/text.h"
#include "services/storage/connection.h"
#include "services/storage/read_limit.h"

namespace diwan {

Error unreadableWithoutServer()
{
    return Error::failed(noConnectionCode, Text::tr("The book's server cannot be reached just now."));
}

Database::Database(const BookLocation& location, const Schema& schema, Executor& executor, const Clock& clock)
    : m_executor(executor)
    , m_clock(clock)
    , m_store(Store::open(location, schema, m_events))
    , m_claims(m_store->process())
    , m_writer(*m_store, schema, executor, m_events, clock)
{
}

Database::~Database() = default;

void Database::readNow(const std::function<void(const Reader&)>& function) const
{
    const std::unique_ptr<Connection> connection = m_store->connect(Connection::Access::Read);
    connection->inTransaction([&] { function(Reader(*connection)); });
}

Task<> Database::readOnExecutor(QString name, std::function<void(const Reader&)> function)
{
    return m_executor.run(std::move(name), taskOf([this, function = std::move(function)] {
                              try {
                                  readHere(function);
                              } catch (const Error& error) {
                                  throw error.code() == noConnectionCode ? unreadableWithoutServer() : error;
                              }
                          }));
}

void Database::readHere(const std::function<void(const Reader&)>& function)
{
    if (!m_readers.hasLocalData())
        m_readers.setLocalData(m_store->connect(Connection::Access::Read).release());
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
