// The queue, the admission rule and the counters in front of one QThreadPool, which has none of them. Thread-safe.
// It uses the standard library's locks, which ThreadSanitizer can see.
#pragma once

#include "services/runtime/executor_options.h"
#include "services/runtime/live_task.h"
#include "services/runtime/thread_roster.h"

#include <QThreadPool>

#include <deque>

namespace diwan {

class Dispatcher {
public:
    Dispatcher(ExecutorOptions options, const Clock& clock, ExecutorMeters& meters, ThreadRoster& roster);
    ~Dispatcher();
    Q_DISABLE_COPY_MOVE(Dispatcher)

    /// Whatever the verdict, the task's ended() is called exactly once, perhaps before this returns.
    void submit(LiveTask& task);
    void submit(std::span<LiveTask* const> tasks);

    /// Has QtConcurrent run the tasks on this pool, or submits them one by one if the queue has no room for all.
    void submitAsMap(std::vector<LiveTask*> chunks);
    void wake(LiveTask& task);

    void resize(PoolSize size);
    void setBounds(qint64 queueCapacity, qint64 maxInFlight);
    [[nodiscard]] ExecutorOptions options() const;
    void appendTasksTo(std::vector<TaskSnapshot>& snapshots, Tasks which) const;
    void addTurnsTo(TurnTimes& turns) const;

    /// From now on, only a running task may submit: work in hand can still finish.
    void close();
    [[nodiscard]] bool waitUntilIdle(Instant deadline);
    void cancelAll();

    /// How many tasks were ever admitted, if none is left.
    [[nodiscard]] std::optional<qint64> admittedIfIdle() const;

    /// Refuses everything from now on, and ends the threads. Call it when idle.
    void stop();

private:
    using Lock = std::unique_lock<std::mutex>;
    enum class Phase { Open, Closed, Stopped };
    enum class Admission { NewThread, Queue, RunInCaller, ReplaceOldest, Discard, RefuseFull, RefuseClosed };
    enum class Thread { OfThisPool, OfTheCaller };

    class Worker : public QRunnable {
    public:
        explicit Worker(Dispatcher& dispatcher);
        void run() override { m_dispatcher.work(); }

    private:
        Dispatcher& m_dispatcher;
    };

    [[nodiscard]] bool isOpenToCaller() const;
    [[nodiscard]] Admission admission() const;
    void admit(LiveTask& task, Lock& lock); ///< It may leave the lock open.
    void refuse(LiveTask& task, Admission verdict, Lock& lock);
    void enrol(LiveTask& task);
    void release(LiveTask& task);
    void enqueue(LiveTask& task);
    LiveTask& removeOldestUnstarted();

    void startWorker();
    void work();
    LiveTask* nextTask(Lock& lock);
    void runSlice(LiveTask& task, Thread thread, Lock& lock);
    void runChunk(LiveTask& chunk);
    [[nodiscard]] bool isIdle() const { return m_tasks.empty() && m_ending == 0; }

    ExecutorOptions m_options;
    const Clock& m_clock;
    ExecutorMeters& m_meters;
    ThreadRoster& m_roster;

    mutable std::mutex m_mutex;
    std::condition_variable m_workArrived;
    std::condition_variable m_becameIdle;
    Phase m_phase = Phase::Open;
    std::vector<LiveTask*> m_tasks;
    std::vector<LiveTask*> m_running;
    TurnTimes m_turns;
    std::deque<LiveTask*> m_queue;
    std::deque<LiveTask*> m_firstTasks; ///< Each was promised a new thread, and takes no room in the queue.
    qint64 m_unstartedInQueue = 0;
    qint64 m_unstartedChunks = 0;
    qint64 m_admitted = 0;
    int m_ending = 0; ///< Released, and still telling whoever waits for them.
    int m_workers = 0;
    int m_idleWorkers = 0;

    Worker m_worker{*this};
    QThreadPool m_pool;
};

} // namespace diwan
