// A named pool of threads that runs tasks. Thread-safe. Work is started in one of three ways: run() and map() by a task
// that awaits the result, spawn() when nobody will, and start() or blockingRun() from outside any task.
#pragma once

#include "services/runtime/executor_options.h"
#include "services/runtime/task_group.h"
#include "services/runtime/thread_roster.h"

#include <QJsonObject>

#include <functional>
#include <span>

namespace diwan {

struct UnawaitedError {
    QString task;
    QJsonObject arguments;
    CallContext context;
    std::exception_ptr error;
};

/// Called on the thread where the task ended. It must not block or throw.
using UnawaitedErrorHandler = std::function<void(const UnawaitedError&)>;

class Executor {
public:
    Executor(const ExecutorOptions& options, const Clock& clock, UnawaitedErrorHandler onUnawaitedError = {});
    ~Executor(); ///< Shuts down.
    Q_DISABLE_COPY_MOVE(Executor)

    /// Runs the task here, in the awaiting task's context unless given another. The awaiting task stays on its own.
    template <typename T>
    Task<T> run(QString name, Task<T> task, std::optional<CallContext> context = {});
    /// The same for a task of any type, whose result or error stays in its frame.
    Task<> runFrame(QString name, TaskFrame* frame, std::optional<CallContext> context);

    /// `function(chunk)` for each chunk, through QtConcurrent, with the results in order. Each chunk is a task named
    /// "name 3/8". The first failure cancels those not yet started.
    template <typename Chunk, typename Function>
    Task<std::vector<std::invoke_result_t<const Function&, Chunk&>>> map(QString name, std::vector<Chunk> chunks,
                                                                         Function function);

    /// An error goes to the handler, with `arguments`. By default the context is the calling task's, detached.
    void spawn(QString name, Task<> task, QJsonObject arguments = {}, std::optional<CallContext> context = {});

    /// `done` is called once, on any thread, perhaps before this returns. It must not block or throw.
    template <typename T>
    void start(QString name, Task<T> task, CallContext context, std::function<void(Outcome<T>)> done);
    void startAny(QString name, AnyTask task, CallContext context, std::function<void(TaskFrame&)> done);

    /// Holds the calling thread until the task ends: for a command line or a test, never a task or the window.
    template <typename T>
    T blockingRun(QString name, Task<T> task, CallContext context = CallContext::begin());

    /// One more thread, with a queue of its own, that is counted and listed as part of this executor: for work bound
    /// to a thread, such as a database connection. Shutdown never cancels it. Call before the executor is in use.
    Dispatcher& addLane();

    /// Throws std::invalid_argument, changing nothing, unless 1 ≤ core ≤ max.
    void resize(PoolSize size);
    /// Tasks that were admitted stay, however low the new bounds.
    void setBounds(qint64 queueCapacity, qint64 maxInFlight);

    [[nodiscard]] const QString& name() const { return m_name; }
    [[nodiscard]] ExecutorOptions options() const; ///< The thread counts include the lanes.
    [[nodiscard]] ExecutorMeters& meters() { return m_meters; }
    [[nodiscard]] std::vector<PoolThread> threads() const { return m_roster.threads(); }
    [[nodiscard]] std::vector<TaskSnapshot> tasks(Tasks which = Tasks::All) const;
    [[nodiscard]] TurnTimes turnTimes() const; ///< Since it was made.
    [[nodiscard]] const Clock& clock() const { return m_clock; }
    [[nodiscard]] bool hasErrorHandler() const { return bool(m_onUnawaitedError); }

    /// Takes no more outside work, gives each executor in turn its drain time, cancels what is left, and returns when
    /// every task and thread has ended. Executors whose tasks await each other must be shut down together.
    static void shutDown(std::span<Executor* const> executors);
    void shutDown();

private:
    friend class TaskGroup;

    void runFrameBlocking(QString name, TaskFrame& frame, CallContext context);

    QString m_name;
    const Clock& m_clock;
    UnawaitedErrorHandler m_onUnawaitedError;
    ExecutorMeters m_meters;
    ThreadRoster m_roster;
    std::unique_ptr<Dispatcher> m_dispatcher;
    std::vector<std::unique_ptr<Dispatcher>> m_lanes;
};

template <typename T>
Task<T> Executor::run(QString name, Task<T> task, std::optional<CallContext> context)
{
    co_await runFrame(std::move(name), &task.frame(), std::move(context));
    co_return takeResult<T>(task.frame());
}

template <typename Chunk, typename Function>
Task<std::vector<std::invoke_result_t<const Function&, Chunk&>>> Executor::map(QString name, std::vector<Chunk> chunks,
                                                                               Function function)
{
    using Result = std::invoke_result_t<const Function&, Chunk&>;
    TaskGroup group(TaskGroup::OnFailure::CancelTheRest);
    for (Chunk& chunk : chunks) {
        group.add(QString("%1 %2/%3").arg(name).arg(group.size() + 1).arg(chunks.size()),
                  taskOf([&chunk, &function] { return std::as_const(function)(chunk); }));
    }
    co_await group.runAsMap(this);

    std::vector<Result> results;
    results.reserve(group.size());
    for (size_t index = 0; index < group.size(); ++index)
        results.push_back(takeResult<Result>(group.frame(index)));
    co_return results;
}

template <typename T>
void Executor::start(QString name, Task<T> task, CallContext context, std::function<void(Outcome<T>)> done)
{
    startAny(std::move(name), std::move(task), std::move(context),
             [done = std::move(done)](TaskFrame& frame) { done(takeOutcome<T>(frame)); });
}

template <typename T>
T Executor::blockingRun(QString name, Task<T> task, CallContext context)
{
    runFrameBlocking(std::move(name), task.frame(), std::move(context));
    return takeResult<T>(task.frame());
}

/// Starts a task on a lane. The task deals with its own errors.
void startOnLane(Dispatcher& lane, QString name, Task<> task);

} // namespace diwan
