// A connection to a database on a PostgreSQL server. It mends itself between transactions.
#pragma once

#include "services/storage/connection.h"
#include "services/storage/postgres/server.h"

namespace diwan {

class PostgresSession;

inline constexpr QLatin1String commitChannel("diwan");

class PostgresConnection final : public Connection {
public:
    PostgresConnection(std::shared_ptr<Server> server, Access access);
    ~PostgresConnection() override;
    Q_DISABLE_COPY_MOVE(PostgresConnection)

    Rows run(const QString& sql, const Values& values = {}) override;
    void inTransaction(const std::function<void()>& work) override;
    void interruptWhen(std::function<bool()> test) override;
    [[nodiscard]] bool isPresent(qint64 process) override;
    [[nodiscard]] QStringList problems() override;
    void apply(const Migration& migration) override;
    void deferReferences() override;
    void copyInto(const QString& emptyFile) override;

private:
    void connect();
    void begin();
    void beginOnThisSession();
    void commit();
    [[nodiscard]] bool wasCommitted(qint64 key);
    void rollBack();

    std::shared_ptr<Server> m_server;
    Access m_access;
    std::unique_ptr<PostgresSession> m_session;
    std::function<bool()> m_shouldInterrupt;
    StatementWatch::Handle m_watch;
    bool m_awaitsFirstRead = false;
    std::optional<QSet<qint64>> m_present; ///< Looked up once in a transaction.
};

} // namespace diwan
