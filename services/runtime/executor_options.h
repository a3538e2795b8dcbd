// The size and the admission rule of an executor.
#pragma once

#include "services/runtime/clock.h"

namespace diwan {

/// What becomes of a new task when the queue is full and the pool cannot grow.
enum class RejectionPolicy {
    Abort, ///< It fails with Rejected.
    CallerRuns, ///< The task that submits it lends its thread. Any other submitter's work waits for room.
    Discard, ///< It ends as cancelled.
    DiscardOldest, ///< The task that has waited longest to start ends as cancelled, and makes room.
};

struct PoolSize {
    int core = 1;
    int max = 1;
};

struct ExecutorOptions {
    QString name;
    QString threadPrefix; ///< "io" names its threads io-task-N.
    PoolSize threads;
    qint64 queueCapacity = 100'000; ///< Tasks yet to start. One that resumes is never refused, and takes no room.
    qint64 maxInFlight = 100'000; ///< Queued, running and suspended together.
    RejectionPolicy rejection = RejectionPolicy::Abort;
    Duration keepAlive = std::chrono::seconds(60); ///< Of an idle thread above core.
    Duration drainTime = std::chrono::seconds(10); ///< At shutdown, before tasks are cancelled.
};

} // namespace diwan
