// The one connection in this process that writes to a database. It commits whatever has queued as a group, each unit in
// its own savepoint: a unit's error undoes that unit, and a disk error or a lost server fails the whole group.
// Thread-safe.
#pragma once

#include "services/runtime/executor.h"
#include "services/storage/store.h"
#include "services/storage/transaction.h"

#include <deque>

namespace diwan {

enum class WriteSize {
    Small,
    /// Of a job. It has a commit to itself, and takes turns with all that is small, which so waits for one at most.
    Chunk,
};

class Writer {
public:
    /// Its thread is a lane of `executor`, which must be shut down before this is destroyed.
    Writer(Store& store, const Schema& schema, Executor& executor, const EventBus& events, const Clock& clock);
    ~Writer();
    Q_DISABLE_COPY_MOVE(Writer)

    /// Ends once the work is durable or undone. It cannot be cancelled.
    Task<> commit(std::function<void(Transaction&)> work, WriteSize size);

    [[nodiscard]] qint64 commitsMade() const { return m_commitsMade; }
    [[nodiscard]] bool hasLastCommitFailed() const { return m_hasLastCommitFailed; }

private:
    struct Unit;

    void scheduleGroup();
    void commitGroup();
    [[nodiscard]] WriteSize nextTurn();
    Unit* takeUnit(WriteSize size);
    void runUnit(Connection& connection, Unit& unit, NextIds& nextIds);

    Store& m_store;
    QStringList m_sealedTables;
    QString m_onEveryCommit;
    const EventBus& m_events;
    const Clock& m_clock;
    QString m_executorName;
    Dispatcher& m_lane;
    ExecutorMeters& m_meters;
    QThreadStorage<Connection*> m_connection;
    Duration m_commitTime{}; ///< A running mean, which only the writer's thread uses.
    std::atomic<qint64> m_commitsMade = 0;
    std::atomic<bool> m_hasLastCommitFailed = false;

    std::mutex m_mutex;
    /// By size. Each unit belongs to a suspended task, so the executors' bounds are its own.
    std::array<std::deque<Unit*>, 2> m_queues;
    WriteSize m_lastTurn = WriteSize::Chunk;
    bool m_isGroupScheduled = false;
};

} // namespace diwan
