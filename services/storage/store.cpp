#include "services/storage/store.h"

#include "services/storage/postgres/postgres_format.h"
#include "services/storage/postgres/server_store.h"
#include "services/storage/sqlite/database_file.h"
#include "services/storage/sqlite/file_store.h"
#include "services/storage/sqlite/sqlite_connection.h"

namespace diwan {

std::unique_ptr<Store> Store::open(const BookLocation& location, const Schema& schema, const EventBus& events)
{
    if (location.isShared())
        return std::make_unique<ServerStore>(location, schema, events);
    return std::make_unique<FileStore>(location.text(), schema);
}

void Store::create(const BookLocation& location, const Schema& schema, const std::function<void(Connection&)>& fill)
{
    if (location.isShared())
        createOnServer(location, schema, fill);
    else
        createDatabaseFile(location.text(), schema, fill);
}

std::unique_ptr<Connection> Store::visit(const BookLocation& location, const Schema& schema, Connection::Access access)
{
    if (location.isShared())
        return std::make_unique<PostgresConnection>(std::make_shared<Server>(location, schema), access);
    return std::make_unique<SqliteConnection>(location.text(), access);
}

} // namespace diwan
