#include "services/monitoring/alerts/alert_reader.h"

#include "services/monitoring/alerts/book_reading.h"
#include "services/monitoring/dumps/system_threads.h"

#include <QFileInfo>

#include <filesystem>
#include <map>

namespace diwan {

namespace {

constexpr qint64 longBookQueue = 100;

bool hasNotStarted(const TaskSnapshot& task)
{
    return task.state == TaskState::Queued && task.times.running + task.times.suspended == Duration::zero();
}

ExecutorReading readExecutor(Executor& executor, bool hasWriter, int countFromPercent)
{
    const ExecutorMeters& meters = executor.meters();
    const qint64 queued = meters.queued.value();
    ExecutorReading reading{.options = executor.options(),
                            .queued = queued,
                            .unstarted = queued,
                            .inFlight = queued + meters.active.value() + meters.suspended.value(),
                            .turns = executor.turnTimes().running.count(),
                            .rejected = meters.rejected,
                            .callerRuns = meters.callerRuns};

    // The gauges count more than the bounds do. Listing the tasks is exact but dear, so it is done only where it could
    // change the verdict: a queue with no lower bound than the tasks in flight is never the first to fill.
    const ExecutorOptions& bounds = reading.options;
    const bool mayFillQueue =
        bounds.queueCapacity < bounds.maxInFlight && queued * 100 >= bounds.queueCapacity * countFromPercent;
    if (mayFillQueue || (hasWriter && reading.inFlight * 100 >= bounds.maxInFlight * countFromPercent)) {
        const std::vector<TaskSnapshot> tasks = executor.tasks();
        reading.unstarted = std::ranges::count_if(tasks, hasNotStarted);
        reading.inFlight = std::ssize(tasks);
    }
    return reading;
}

std::optional<qint64> freeBytesIn(const QString& folder)
{
    std::error_code error;
    const std::filesystem::space_info space = std::filesystem::space(folder.toStdU16String(), error);
    return error ? std::nullopt : std::optional(qint64(space.available));
}

} // namespace

AlertReader::AlertReader(Runtime& runtime, Book& book, const PolicyService& policies, Executor& monitor)
    : m_runtime(runtime)
    , m_book(book)
    , m_policies(policies)
    , m_monitor(monitor)
{
}

Readings AlertReader::read(int countFromPercent)
{
    Readings readings{.at = m_runtime.clock.now(),
                      .today = m_runtime.clock.today(),
                      .services = m_policies.outsideServices(),
                      .folder = QFileInfo(m_book.path()).absolutePath()};
    m_waking.beat(readings.at);
    for (OutsideServiceReport& service : readings.services)
        discountStandstills(service.status.breaker.times, readings.at);
    for (Executor* executor : m_runtime.executors())
        readings.executors += readExecutor(*executor, executor == &m_runtime.database, countFromPercent);
    // Calls wait for a lost server on purpose, and the header tells of that.
    if (m_book.store().link().isUp)
        addHeldThreads(readings);
    if (m_runtime.database.meters().queued.value() >= longBookQueue)
        m_bookBusyUntil = readings.at + std::chrono::seconds(10);
    readings.isBookBusy = readings.at < m_bookBusyUntil;
    readings.freeBytes = freeBytesIn(readings.folder);
    readings.book = askBook();
    return readings;
}

void AlertReader::discountStandstills(CallTimes& times, Instant now) const
{
    for (Duration& age : times.underWay)
        age = m_waking.between(now - age, now);
    for (auto& [took, ago] : times.ended)
        took = m_waking.between(now - ago - took, now - ago);
}

void AlertReader::addHeldThreads(Readings& readings)
{
    // A sender that runs a task itself shares its thread with it, and only the inner one can be what holds it.
    struct Holder {
        qsizetype executor = 0;
        TaskSnapshot task;
    };
    std::map<qint64, Holder> holders;
    for (qsizetype index = 0; index < readings.executors.size(); ++index) {
        for (const TaskSnapshot& task : m_runtime.executors().at(size_t(index))->tasks(Tasks::Running)) {
            const auto other = holders.find(task.threadId);
            if (other == holders.end() || other->second.task.inStateSince <= task.inStateSince)
                holders[task.threadId] = {index, task};
        }
    }

    const QHash<qint64, Duration> before = std::exchange(m_processorTimes, {});
    const Duration gap = readings.at - std::exchange(m_processorTimesAt, readings.at);
    for (const auto& [thread, holder] : holders) {
        HeldThread held{holder.task.name, m_waking.between(holder.task.inStateSince, readings.at)};
        if (held.held < std::chrono::milliseconds(100))
            continue;
        if (const std::optional<SystemThread> seen = systemThread(thread)) {
            m_processorTimes.insert(thread, seen->processorTime);
            held.isWorking = seen->isRunnable || seen->waitsForDisk || !before.contains(thread)
                             || (seen->processorTime - before[thread]) * 10 >= gap;
        }
        readings.executors[holder.executor].held += held;
    }
    for (ExecutorReading& executor : readings.executors)
        std::ranges::sort(executor.held, std::greater(), &HeldThread::held);
}

std::optional<BookReading> AlertReader::askBook()
{
    std::unique_lock lock(m_mutex);
    std::optional<BookReading> last = m_answer;
    if (std::exchange(m_isAsking, true))
        return last;
    lock.unlock();

    const auto read = [this](const Reader& reader) {
        return readBookForAlerts(reader, m_book.identity().currency, m_runtime.clock);
    };
    m_monitor.start<BookReading>("alerts.ask", m_book.read("alerts.read", read), CallContext::begin(),
                                 [this](Outcome<BookReading> answer) {
                                     const std::scoped_lock answering(m_mutex);
                                     m_isAsking = false;
                                     if (answer.succeeded())
                                         m_answer = answer.take();
                                 });
    return last;
}

} // namespace diwan
