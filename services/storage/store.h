// A database as one process has it open: what differs between a SQLite file and a PostgreSQL server, above their
// connections. Thread-safe.
#pragma once

#include "services/runtime/event_bus.h"
#include "services/runtime/timers.h"
#include "services/storage/book_location.h"
#include "services/storage/connection.h"
#include "services/storage/desk.h"

namespace diwan {

class Store {
public:
    /// Blocks to check and migrate the database. It publishes LinkChanged.
    static std::unique_ptr<Store> open(const BookLocation& location, const Schema& schema, const EventBus& events);
    /// Makes the database whole or not at all, with `fill` in its first transaction. Refuses a place that is taken.
    static void create(const BookLocation& location, const Schema& schema,
                       const std::function<void(Connection&)>& fill = {});
    /// For a visit to a database that this process does not have open. It is neither checked nor migrated.
    static std::unique_ptr<Connection> visit(const BookLocation& location, const Schema& schema,
                                             Connection::Access access);

    Store() = default;
    virtual ~Store() = default;
    Q_DISABLE_COPY_MOVE(Store)

    /// A file's is its canonical path.
    [[nodiscard]] virtual const BookLocation& location() const = 0;
    [[nodiscard]] virtual std::unique_ptr<Connection> connect(Connection::Access access) = 0;
    /// The number by which other processes know that this one is present.
    [[nodiscard]] virtual qint64 process() const = 0;

    /// Ends when another process may have committed since it last ended. One task at a time awaits it.
    virtual Task<> nextChange(Timers* timers) = 0;

    // A file has no link to lose, and keeps no list of desks.
    [[nodiscard]] virtual LinkState link() const { return {}; }
    /// What others are told of this desk, from now on. It is asked on a thread of its own, and may be empty.
    virtual void describeDesk(const std::function<QJsonObject()>&) {}
    [[nodiscard]] virtual QList<DeskRecord> desks(const Reader&) const { return {}; }
};

} // namespace diwan
