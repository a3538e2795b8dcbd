#include "services/storage/postgres/server_store.h"

#include "services/storage/postgres/postgres_format.h"

namespace diwan {

ServerStore::ServerStore(const BookLocation& location, const Schema& schema, const EventBus& events)
    : m_server(std::make_shared<Server>(location, schema))
{
    makeLocalFolder(location);
    m_server->edition = migrateOnServer(m_server).edition;
    if (!schema.hasDesks)
        return;
    m_presence.emplace(
        m_server,
        Presence::Listeners{.othersCommitted = [this] { noteChange(); },
                            .linkChanged = [&events](const LinkState& state) { events.publish(LinkChanged{state}); }});
}

std::unique_ptr<Connection> ServerStore::connect(Connection::Access access)
{
    return std::make_unique<PostgresConnection>(m_server, access);
}

void ServerStore::noteChange()
{
    std::unique_lock lock(m_mutex);
    const std::shared_ptr<Signal> waiting = std::exchange(m_waiting, nullptr);
    m_hasChanged = !waiting;
    lock.unlock();
    if (waiting)
        waiting->raise();
}

Task<> ServerStore::nextChange(Timers*)
{
    const auto changed = std::make_shared<Signal>();
    {
        const std::scoped_lock lock(m_mutex);
        if (std::exchange(m_hasChanged, false))
            co_return;
        m_waiting = changed;
    }
    co_await changed->wait();
}

LinkState ServerStore::link() const
{
    return m_presence ? m_presence->link() : LinkState();
}

void ServerStore::describeDesk(const std::function<QJsonObject()>& report)
{
    if (m_presence)
        m_presence->describe(report);
}

QList<DeskRecord> ServerStore::desks(const Reader& reader) const
{
    return presentDesks(reader, m_server->process);
}

} // namespace diwan
