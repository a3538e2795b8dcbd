// This process's place among the desks of a shared book: a session, on a thread of its own, that holds the lock by
// which others know that it is there, reports on it, and hears of their commits. It mends itself. Thread-safe.
#pragma once

#include "services/storage/desk.h"
#include "services/storage/postgres/server.h"
#include "services/storage/reader.h"

#include <QSet>

class QThread;

namespace diwan {

class Presence {
public:
    /// They are called on its thread, and must not block.
    struct Listeners {
        std::function<void()> othersCommitted; ///< Or may have, while the link was down.
        std::function<void(const LinkState&)> linkChanged;
    };

    /// Blocks until it has joined.
    Presence(std::shared_ptr<Server> server, Listeners listeners);
    ~Presence();
    Q_DISABLE_COPY_MOVE(Presence)

    [[nodiscard]] LinkState link() const;
    void describe(std::function<QJsonObject()> report);

private:
    class Keeper;

    std::shared_ptr<Server> m_server;
    Listeners m_listeners;
    mutable std::mutex m_mutex;
    LinkState m_link;
    std::mutex m_reportMutex;
    std::function<QJsonObject()> m_report;
    std::function<void()> m_reportSoon;
    std::unique_ptr<QThread> m_thread;
};

/// For every session, so that the server soon drops that of a desk which has vanished, and with it its locks.
QString sessionSettings();
QSet<qint64> presentProcesses(const Reader& reader);
QList<DeskRecord> presentDesks(const Reader& reader, qint64 ownProcess);

} // namespace diwan
