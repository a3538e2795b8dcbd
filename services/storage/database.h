// An open database: reads on an executor's threads, each with its own connection, and writes on one. Thread-safe.
#pragma once

#include "models/errors/error.h"
#include "services/storage/claims.h"
#include "services/storage/writer.h"

namespace diwan {

/// How a read fails while a server is away.
Error unreadableWithoutServer();

class Database {
public:
    /// Blocks to check and migrate it. `executor` must be shut down before this is destroyed.
    Database(const BookLocation& location, const Schema& schema, Executor& executor, const Clock& clock);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Runs `function(const Reader&)` on one read-only snapshot. The name is the task's, in dumps. A query ends early
    /// if the task is cancelled, or the read's time is up.
    template <typename Function>
    auto read(QString name, Function function)
    {
        using Result = std::invoke_result_t<Function&, const Reader&>;
        if constexpr (std::is_void_v<Result>)
            return readOnExecutor(std::move(name), std::move(function));
        else
            return readAs<Result>(std::move(name), std::move(function));
    }

    /// Runs `function(Transaction&)`, and gives its result once that is durable. It cannot be cancelled.
    template <typename Function>
    auto write(Function function, WriteSize size = WriteSize::Small)
    {
        using Result = std::invoke_result_t<Function&, Transaction&>;
        if constexpr (std::is_void_v<Result>)
            return m_writer.commit(std::move(function), size);
        else
            return writeAs<Result>(std::move(function), size);
    }

    /// Blocks, on a connection of its own: for start-up.
    void readNow(const std::function<void(const Reader&)>& function) const;

    void setReadTimeLimit(Duration limit) { m_readTimeLimit = limit; }

    [[nodiscard]] qint64 commitsMade() const { return m_writer.commitsMade(); } ///< By this process.
    [[nodiscard]] bool hasLastCommitFailed() const { return m_writer.hasLastCommitFailed(); }
    [[nodiscard]] EventBus& events() { return m_events; }
    [[nodiscard]] const BookLocation& location() const { return m_store->location(); }
    /// The file or, for a shared database, the name that this computer's files about it begin with.
    [[nodiscard]] const QString& path() const { return location().localPath(); }
    [[nodiscard]] Store& store() const { return *m_store; }
    [[nodiscard]] Claims& claims() { return m_claims; }

private:
    Task<> readOnExecutor(QString name, std::function<void(const Reader&)> function);
    void readHere(const std::function<void(const Reader&)>& function);

    // One coroutine for each type of result, not for each lambda: they are slow to compile.
    template <typename T>
    Task<T> readAs(QString name, std::function<T(const Reader&)> function)
    {
        std::optional<T> result;
        co_await readOnExecutor(std::move(name), [&](const Reader& reader) { result.emplace(function(reader)); });
        co_return std::move(*result);
    }

    template <typename T>
    Task<T> writeAs(std::function<T(Transaction&)> function, WriteSize size)
    {
        std::optional<T> result;
        co_await m_writer.commit([&](Transaction& transaction) { result.emplace(function(transaction)); }, size);
        co_return std::move(*result);
    }

    Executor& m_executor;
    const Clock& m_clock;
    std::atomic<Duration> m_readTimeLimit{std::chrono::hours(24)};
    EventBus m_events;
    std::unique_ptr<Store> m_store;
    Claims m_claims;
    QThreadStorage<Connection*> m_readers;
    Writer m_writer;
};

} // namespace diwan
