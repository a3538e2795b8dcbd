// A database on a PostgreSQL server, which the processes of many computers share.
#pragma once

#include "services/runtime/signal.h"
#include "services/storage/postgres/postgres_connection.h"
#include "services/storage/postgres/presence.h"
#include "services/storage/store.h"

namespace diwan {

class ServerStore final : public Store {
public:
    ServerStore(const BookLocation& location, const Schema& schema, const EventBus& events);

    [[nodiscard]] const BookLocation& location() const override { return m_server->location; }
    [[nodiscard]] std::unique_ptr<Connection> connect(Connection::Access access) override;
    [[nodiscard]] qint64 process() const override { return m_server->process; }
    Task<> nextChange(Timers* timers) override;
    [[nodiscard]] LinkState link() const override;
    void describeDesk(const std::function<QJsonObject()>& report) override;
    [[nodiscard]] QList<DeskRecord> desks(const Reader& reader) const override;

private:
    void noteChange();

    std::shared_ptr<Server> m_server;
    std::mutex m_mutex;
    bool m_hasChanged = false;
    std::shared_ptr<Signal> m_waiting;
    std::optional<Presence> m_presence; ///< None for a schema that has no desks.
};

} // namespace diwan
