#include "services/runtime/executor.h"

#include "services/runtime/dispatcher.h"
#include "services/runtime/log.h"

#include <thread>

namespace diwan {

namespace {

/// Owns its coroutine, and deletes itself.
class DetachedTask final : public LiveTask {
public:
    DetachedTask(QString name, AnyTask task, CallContext context, std::function<void(TaskFrame&)> done)
        : LiveTask(std::move(name), task.frame(), std::move(context))
        , m_task(std::move(task))
        , m_done(std::move(done))
    {
    }

private:
    void ended() noexcept override
    {
        m_done(root());
        delete this;
    }

    AnyTask m_task;
    std::function<void(TaskFrame&)> m_done;
};

class AwaitedTask final : public LiveTask {
public:
    using LiveTask::LiveTask;

    Signal end;

private:
    void ended() noexcept override { end.raise(); }
};

class BlockedOnTask final : public LiveTask {
public:
    using LiveTask::LiveTask;

    void waitForEnd()
    {
        std::unique_lock lock(m_mutex);
        m_condition.wait(lock, [this] { return m_hasEnded; });
    }

private:
    void ended() noexcept override
    {
        const std::scoped_lock lock(m_mutex);
        m_hasEnded = true;
        m_condition.notify_one();
    }

    std::mutex m_mutex;
    std::condition_variable m_condition;
    bool m_hasEnded = false;
};

/// Two equal readings prove that all were idle at one moment, after which no task is left to start another.
bool areAllIdle(const std::vector<Dispatcher*>& dispatchers)
{
    const auto read = [&dispatchers] {
        std::vector<std::optional<qint64>> admitted;
        admitted.reserve(dispatchers.size());
        for (const Dispatcher* dispatcher : dispatchers)
            admitted.push_back(dispatcher->admittedIfIdle());
        return admitted;
    };
    const auto first = read();
    return std::ranges::all_of(first, &std::optional<qint64>::has_value) && first == read();
}

/// Reports from inside the task: during a shutdown, only a running task may start the work that records its error.
Task<> runAndReport(Task<> task, std::function<void(const std::exception_ptr&)> report)
{
    const Outcome<void> outcome = co_await task.outcome();
    LiveTask::running().noteError(outcome.error());
    report(outcome.error());
}

} // namespace

Executor::Executor(const ExecutorOptions& options, const Clock& clock, UnawaitedErrorHandler onUnawaitedError)
    : m_name(options.name)
    , m_clock(clock)
    , m_onUnawaitedError(std::move(onUnawaitedError))
    , m_roster(options.threadPrefix, m_meters.poolSize)
    , m_dispatcher(std::make_unique<Dispatcher>(options, clock, m_meters, m_roster))
{
}

Executor::~Executor()
{
    shutDown();
    // The roster's lock orders each thread's leaving before its destruction, in a way that ThreadSanitizer can see.
    std::ignore = m_roster.threads();
}

Task<> Executor::runFrame(QString name, TaskFrame* frame, std::optional<CallContext> context)
{
    AwaitedTask child(std::move(name), *frame, context ? *context : CallContext::current());
    m_dispatcher->submit(child);
    co_await child.end.waitToTheEnd();
}

void Executor::runFrameBlocking(QString name, TaskFrame& frame, CallContext context)
{
    if (LiveTask::current())
        qFatal("A task must await other tasks, not block on them");
    BlockedOnTask task(std::move(name), frame, std::move(context));
    m_dispatcher->submit(task);
    task.waitForEnd();
}

void Executor::spawn(QString name, Task<> task, QJsonObject arguments, std::optional<CallContext> context)
{
    if (!context)
        context = LiveTask::current() ? CallContext::current().detached() : CallContext::begin();
    auto report = [this, name, arguments = std::move(arguments), context = *context](const std::exception_ptr& error) {
        if (!error || isCancellation(error))
            return;
        qCWarning(runtimeLog).noquote() << "Nobody awaited the error of" << name << "in trace" << context.trace() << "-"
                                        << describeError(error);
        if (m_onUnawaitedError)
            m_onUnawaitedError({name, arguments, context, error});
    };
    // Only a task that never ran is left for `done` to report.
    startAny(std::move(name), runAndReport(std::move(task), report), std::move(*context),
             [report](TaskFrame& frame) { report(frame.error); });
}

void Executor::startAny(QString name, AnyTask task, CallContext context, std::function<void(TaskFrame&)> done)
{
    m_dispatcher->submit(*new DetachedTask(std::move(name), std::move(task), std::move(context), std::move(done)));
}

void startOnLane(Dispatcher& lane, QString name, Task<> task)
{
    lane.submit(*new DetachedTask(std::move(name), std::move(task), CallContext::begin(), [](TaskFrame& frame) {
        if (frame.error)
            qFatal("A task on a lane failed: %s", qPrintable(describeError(frame.error)));
    }));
}

Dispatcher& Executor::addLane()
{
    const ExecutorOptions options{.name = m_name};
    return *m_lanes.emplace_back(std::make_unique<Dispatcher>(options, m_clock, m_meters, m_roster));
}

void Executor::resize(PoolSize size)
{
    const auto lanes = static_cast<int>(m_lanes.size());
    m_dispatcher->resize({size.core - lanes, size.max - lanes});
}

void Executor::setBounds(qint64 queueCapacity, qint64 maxInFlight)
{
    m_dispatcher->setBounds(queueCapacity, maxInFlight);
}

ExecutorOptions Executor::options() const
{
    ExecutorOptions options = m_dispatcher->options();
    options.threads.core += static_cast<int>(m_lanes.size());
    options.threads.max += static_cast<int>(m_lanes.size());
    return options;
}

std::vector<TaskSnapshot> Executor::tasks(Tasks which) const
{
    std::vector<TaskSnapshot> snapshots;
    m_dispatcher->appendTasksTo(snapshots, which);
    for (const auto& lane : m_lanes)
        lane->appendTasksTo(snapshots, which);
    return snapshots;
}

TurnTimes Executor::turnTimes() const
{
    TurnTimes turns;
    m_dispatcher->addTurnsTo(turns);
    for (const auto& lane : m_lanes)
        lane->addTurnsTo(turns);
    return turns;
}

void Executor::shutDown()
{
    shutDown(std::array{this});
}

void Executor::shutDown(std::span<Executor* const> executors)
{
    std::vector<Dispatcher*> all;
    for (Executor* executor : executors) {
        executor->m_dispatcher->close();
        all.push_back(executor->m_dispatcher.get());
        for (const auto& lane : executor->m_lanes)
            all.push_back(lane.get());
    }

    // A task can hand work back to an executor that has drained, so go round until all are idle together.
    const Clock& clock = executors.front()->m_clock;
    std::map<const Executor*, Instant> deadlines;
    while (!areAllIdle(all)) {
        for (Executor* executor : executors) {
            Dispatcher& dispatcher = *executor->m_dispatcher;
            const Instant deadline =
                deadlines.try_emplace(executor, clock.now() + dispatcher.options().drainTime).first->second;
            if (!dispatcher.waitUntilIdle(deadline))
                dispatcher.cancelAll();
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
    for (Dispatcher* dispatcher : all)
        dispatcher->stop();
}

} // namespace diwan
