#include "services/runtime/dispatcher.h"

#include "services/runtime/brief_lock.h"

#include <QCoreApplication>

namespace diwan {

namespace {

/// Beyond a full queue, for submitters that may not be made to run a task themselves.
constexpr qint64 waitingRoom = 10'000;

/// The keep-alive is served in nextTask(), on the injected clock. This only lets a thread pass between a worker and a
/// QtConcurrent map without being made anew.
constexpr int handOverMs = 250;

void requireValid(PoolSize size)
{
    if (size.core < 1 || size.core > size.max)
        throw std::invalid_argument("A pool needs at least one core thread, and no more of them than its maximum.");
}

} // namespace

Dispatcher::Worker::Worker(Dispatcher& dispatcher)
    : m_dispatcher(dispatcher)
{
    setAutoDelete(false);
}

Dispatcher::Dispatcher(ExecutorOptions options, const Clock& clock, ExecutorMeters& meters, ThreadRoster& roster)
    : m_options(std::move(options))
    , m_clock(clock)
    , m_meters(meters)
    , m_roster(roster)
{
    requireValid(m_options.threads);
    m_pool.setMaxThreadCount(m_options.threads.max);
    m_pool.setExpiryTimeout(handOverMs);
}

Dispatcher::~Dispatcher()
{
    stop();
}

bool Dispatcher::isOpenToCaller() const
{
    return m_phase == Phase::Open || (m_phase == Phase::Closed && LiveTask::current());
}

// The order of Java's ThreadPoolExecutor: core threads, the queue, threads up to the maximum, the policy.
Dispatcher::Admission Dispatcher::admission() const
{
    if (!isOpenToCaller())
        return Admission::RefuseClosed;
    const qint64 unstarted = m_unstartedInQueue + m_unstartedChunks;
    const bool mayHoldMore = std::ssize(m_tasks) < m_options.maxInFlight;
    if (mayHoldMore) {
        if (m_workers < m_options.threads.core)
            return Admission::NewThread;
        if (unstarted < m_options.queueCapacity)
            return Admission::Queue;
        if (m_workers < m_options.threads.max)
            return Admission::NewThread;
    }
    switch (m_options.rejection) {
    case RejectionPolicy::CallerRuns:
        if (mayHoldMore && LiveTask::current())
            return Admission::RunInCaller;
        if (mayHoldMore && unstarted < m_options.queueCapacity + waitingRoom)
            return Admission::Queue;
        break;
    case RejectionPolicy::DiscardOldest:
        return m_unstartedInQueue > 0 ? Admission::ReplaceOldest : Admission::Discard;
    case RejectionPolicy::Discard:
        return Admission::Discard;
    case RejectionPolicy::Abort:
        break;
    }
    return Admission::RefuseFull;
}

void Dispatcher::submit(LiveTask& task)
{
    submit(std::array{&task});
}

void Dispatcher::submit(std::span<LiveTask* const> tasks)
{
    for (LiveTask* task : tasks)
        task->openSpan(m_options.name);
    const Instant now = m_clock.now();
    Lock lock(m_mutex, std::defer_lock);
    for (size_t count = 0; LiveTask * task : tasks) {
        // The workers must not wait for a long list.
        if (++count % 128 == 0 && lock)
            lock.unlock();
        if (!lock)
            lockBriefly(lock);
        task->m_submitted = task->m_inStateSince = now;
        admit(*task, lock);
    }
}

void Dispatcher::admit(LiveTask& task, Lock& lock)
{
    switch (const Admission verdict = admission()) {
    case Admission::NewThread:
        enrol(task);
        m_meters.queued.add(1);
        m_firstTasks.push_back(&task);
        startWorker();
        break;
    case Admission::Queue:
        enrol(task);
        enqueue(task);
        break;
    case Admission::RunInCaller:
        enrol(task);
        ++m_meters.callerRuns;
        runSlice(task, Thread::OfTheCaller, lock);
        break;
    case Admission::ReplaceOldest: {
        LiveTask& oldest = removeOldestUnstarted();
        enrol(task);
        enqueue(task);
        refuse(oldest, Admission::Discard, lock);
        break;
    }
    default:
        refuse(task, verdict, lock);
    }
}

void Dispatcher::refuse(LiveTask& task, Admission verdict, Lock& lock)
{
    ++m_meters.rejected;
    const QString name = m_options.name;
    lock.unlock();
    if (verdict == Admission::Discard) {
        task.drop(std::make_exception_ptr(Cancelled()));
        return;
    }
    const QString reason =
        verdict == Admission::RefuseClosed
            ? QCoreApplication::translate("diwan::Executor", "The %1 executor is shutting down and takes no new work.")
            : QCoreApplication::translate("diwan::Executor", "The %1 executor is full. Try again in a moment.");
    task.drop(std::make_exception_ptr(Rejected(reason.arg(name))));
}

void Dispatcher::enrol(LiveTask& task)
{
    task.m_dispatcher = this;
    task.m_index = m_tasks.size();
    m_tasks.push_back(&task);
    task.m_number = ++m_admitted;
}

void Dispatcher::release(LiveTask& task)
{
    m_tasks.back()->m_index = task.m_index;
    m_tasks[task.m_index] = m_tasks.back();
    m_tasks.pop_back();
}

void Dispatcher::enqueue(LiveTask& task)
{
    m_unstartedInQueue += task.m_resumeAt ? 0 : 1;
    m_queue.push_back(&task);
    m_meters.queued.add(1);
    if (m_idleWorkers > 0)
        m_workArrived.notify_one();
    if (m_idleWorkers < std::ssize(m_queue) && m_workers < m_options.threads.core)
        startWorker();
}

LiveTask& Dispatcher::removeOldestUnstarted()
{
    const auto found = std::ranges::find_if(m_queue, [](const LiveTask* task) { return !task->m_resumeAt; });
    LiveTask& oldest = **found;
    m_queue.erase(found);
    --m_unstartedInQueue;
    m_meters.queued.add(-1);
    release(oldest);
    return oldest;
}

void Dispatcher::wake(LiveTask& task)
{
    const Lock lock = lockedBriefly(m_mutex);
    if (task.m_state == TaskState::Running) {
        task.m_wokenWhileRunning = true;
        return;
    }
    m_meters.suspended.add(-1);
    task.moveTo(TaskState::Queued, m_clock.now());
    enqueue(task);
}

void Dispatcher::startWorker()
{
    ++m_workers;
    m_pool.start(&m_worker);
}

void Dispatcher::work()
{
    Lock lock(m_mutex);
    m_roster.join();
    while (LiveTask* task = nextTask(lock)) {
        m_meters.queued.add(-1);
        runSlice(*task, Thread::OfThisPool, lock);
    }
    --m_workers;
}

LiveTask* Dispatcher::nextTask(Lock& lock)
{
    std::optional<Instant> leaveAt;
    for (;;) {
        if (!m_firstTasks.empty()) {
            LiveTask* task = m_firstTasks.front();
            m_firstTasks.pop_front();
            return task;
        }
        if (m_workers > m_options.threads.max)
            return nullptr;
        if (!m_queue.empty()) {
            LiveTask* task = m_queue.front();
            m_queue.pop_front();
            m_unstartedInQueue -= task->m_resumeAt ? 0 : 1;
            return task;
        }
        // A map takes its threads from the same pool, so an idle worker gives its thread back.
        if (m_phase == Phase::Stopped || m_unstartedChunks > 0)
            return nullptr;

        const bool aboveCore = m_workers > m_options.threads.core;
        if (aboveCore && !leaveAt)
            leaveAt = m_clock.now() + m_options.keepAlive;
        if (aboveCore && m_clock.now() >= *leaveAt)
            return nullptr;
        ++m_idleWorkers;
        if (aboveCore)
            m_clock.waitUntil(m_workArrived, lock, *leaveAt);
        else
            m_workArrived.wait(lock);
        --m_idleWorkers;
    }
}

void Dispatcher::runSlice(LiveTask& task, Thread thread, Lock& lock)
{
    const int threadsUsed = thread == Thread::OfThisPool ? 1 : 0;
    m_turns.queued.record(task.moveTo(TaskState::Running, m_clock.now()));
    m_running.push_back(&task);
    task.m_threadId = currentThreadId();
    m_meters.active.add(threadsUsed);
    lock.unlock();
    const bool hasEnded = task.runSlice(m_clock);
    const Instant ended = m_clock.now();
    lockBriefly(lock);
    m_meters.active.add(-threadsUsed);
    std::erase(m_running, &task);
    const bool isWoken = std::exchange(task.m_wokenWhileRunning, false);
    const Duration turn = task.moveTo(isWoken ? TaskState::Queued : TaskState::Suspended, ended);
    m_turns.running.record(turn);
    if (thread == Thread::OfThisPool)
        m_roster.addBusyTime(turn);

    if (hasEnded) {
        release(task);
        ++m_meters.completed;
        ++m_ending;
        lock.unlock();
        task.finish();
        lockBriefly(lock);
        --m_ending;
        if (isIdle())
            m_becameIdle.notify_all();
    } else if (isWoken) {
        enqueue(task);
    } else {
        m_meters.suspended.add(1);
    }
}

void Dispatcher::resize(PoolSize size)
{
    requireValid(size);
    const Lock lock(m_mutex);
    m_options.threads = size;
    m_pool.setMaxThreadCount(size.max);
    for (auto waiting = std::ssize(m_queue); waiting > 0 && m_workers < size.core; --waiting)
        startWorker();
    m_workArrived.notify_all();
}

void Dispatcher::setBounds(qint64 queueCapacity, qint64 maxInFlight)
{
    const Lock lock(m_mutex);
    m_options.queueCapacity = queueCapacity;
    m_options.maxInFlight = maxInFlight;
}

ExecutorOptions Dispatcher::options() const
{
    const Lock lock(m_mutex);
    return m_options;
}

void Dispatcher::appendTasksTo(std::vector<TaskSnapshot>& snapshots, Tasks which) const
{
    const Lock lock(m_mutex);
    const Instant now = m_clock.now();
    const std::vector<LiveTask*>& tasks = which == Tasks::All ? m_tasks : m_running;
    snapshots.reserve(snapshots.size() + tasks.size());
    for (const LiveTask* task : tasks)
        snapshots.push_back(task->snapshot(now));
}

void Dispatcher::addTurnsTo(TurnTimes& turns) const
{
    const Lock lock(m_mutex);
    turns.queued += m_turns.queued;
    turns.running += m_turns.running;
}

void Dispatcher::close()
{
    const Lock lock(m_mutex);
    m_phase = std::max(m_phase, Phase::Closed);
}

bool Dispatcher::waitUntilIdle(Instant deadline)
{
    Lock lock(m_mutex);
    while (!isIdle() && m_clock.now() < deadline)
        m_clock.waitUntil(m_becameIdle, lock, deadline);
    return isIdle();
}

void Dispatcher::cancelAll()
{
    std::vector<CallContext> contexts;
    {
        const Lock lock(m_mutex);
        contexts.reserve(m_tasks.size());
        for (const LiveTask* task : m_tasks)
            contexts.push_back(task->context());
    }
    // Outside the lock, since a request to stop wakes the task.
    for (const CallContext& context : contexts)
        context.requestStop();
}

std::optional<qint64> Dispatcher::admittedIfIdle() const
{
    const Lock lock(m_mutex);
    return isIdle() ? std::optional(m_admitted) : std::nullopt;
}

void Dispatcher::stop()
{
    {
        const Lock lock(m_mutex);
        m_phase = Phase::Stopped;
        m_workArrived.notify_all();
    }
    m_pool.waitForDone();
    // Orders what the workers last did before this object's destruction, in a way that ThreadSanitizer can see.
    const Lock lock(m_mutex);
}

} // namespace diwan
