#include "services/storage/writer.h"

#include "models/errors/error.h"
#include "services/runtime/traced_step.h"
#include "services/storage/connection.h"

namespace diwan {

namespace {

// These bound how long a caller, or another process, waits behind one group.
constexpr size_t mostUnitsInGroup = 512;
constexpr auto longestGroup = std::chrono::milliseconds(100);
// A longer group saves only a part of a commit, and leaves idle those who would be preparing the next.
constexpr auto shortestGroup = std::chrono::milliseconds(2);
constexpr int commitsWorthOfWork = 3;

} // namespace

struct Writer::Unit {
    std::function<void(Transaction&)> work;
    CallContext context;
    Instant submitted;
    TracedStep& step;
    AfterCommit afterCommit;
    std::exception_ptr error;
    Signal done;
};

Writer::Writer(Store& store, const Schema& schema, Executor& executor, const EventBus& events, const Clock& clock)
    : m_store(store)
    , m_sealedTables(schema.sealedTables())
    , m_onEveryCommit(schema.onEveryCommit)
    , m_events(events)
    , m_clock(clock)
    , m_executorName(executor.name())
    , m_lane(executor.addLane())
    , m_meters(executor.meters())
{
}

Writer::~Writer() = default;

Task<> Writer::commit(std::function<void(Transaction&)> work, WriteSize size)
{
    std::optional<TracedStep> step(std::in_place, SpanKind::Commit, u"commit"_qs, m_executorName);
    Unit unit{std::move(work), CallContext::current(), m_clock.now(), *step};
    {
        const std::scoped_lock lock(m_mutex);
        m_queues.at(size_t(size)).push_back(&unit);
        m_meters.queued.add(1);
        if (!std::exchange(m_isGroupScheduled, true))
            scheduleGroup();
    }
    co_await unit.done.waitToTheEnd();
    // It ends here, so that what its events start is not taken for a part of it.
    step->closing.error = unit.error;
    step.reset();

    if (unit.error)
        std::rethrow_exception(unit.error);
    for (const auto& action : unit.afterCommit.actions)
        action();
    for (const auto& publish : unit.afterCommit.events)
        publish(m_events);
}

void Writer::scheduleGroup()
{
    startOnLane(m_lane, "book.commit", taskOf([this] { commitGroup(); }));
}

WriteSize Writer::nextTurn()
{
    const std::scoped_lock lock(m_mutex);
    const WriteSize other = m_lastTurn == WriteSize::Small ? WriteSize::Chunk : WriteSize::Small;
    if (!m_queues.at(size_t(other)).empty())
        m_lastTurn = other;
    return m_lastTurn;
}

Writer::Unit* Writer::takeUnit(WriteSize size)
{
    const std::scoped_lock lock(m_mutex);
    std::deque<Unit*>& queue = m_queues.at(size_t(size));
    if (queue.empty())
        return nullptr;
    Unit* unit = queue.front();
    queue.pop_front();
    m_meters.queued.add(-1);
    return unit;
}

void Writer::commitGroup()
{
    const WriteSize size = nextTurn();
    std::vector<Unit*> group;
    try {
        if (!m_connection.hasLocalData())
            m_connection.setLocalData(m_store.connect(Connection::Access::Write).release());
        Connection& connection = *m_connection.localData();
        Instant workEnded;
        connection.inTransaction([&] {
            NextIds nextIds;
            const Instant closesAt =
                m_clock.now() + std::clamp<Duration>(commitsWorthOfWork * m_commitTime, shortestGroup, longestGroup);
            while (Unit* unit = takeUnit(size)) {
                group.push_back(unit);
                runUnit(connection, *unit, nextIds);
                if (size == WriteSize::Chunk || group.size() == mostUnitsInGroup || m_clock.now() >= closesAt)
                    break;
            }
            if (!m_onEveryCommit.isEmpty())
                connection.run(m_onEveryCommit);
            workEnded = m_clock.now();
        });
        m_commitTime += (m_clock.now() - workEnded - m_commitTime) / 8;
        ++m_commitsMade;
        m_hasLastCommitFailed = false;
    } catch (...) {
        m_hasLastCommitFailed = true;
        // If the group could not even begin, all that are waiting would only meet the same fault.
        for (Unit* unit = group.empty() ? takeUnit(size) : nullptr; unit; unit = takeUnit(size))
            group.push_back(unit);
        const std::exception_ptr fault = std::current_exception();
        // A unit that had failed is not in the book, whatever became of the commit.
        const bool isUnsure = Error::from(fault).code() == unsureCommitCode;
        for (Unit* unit : group) {
            if (!isUnsure || !unit->error)
                unit->error = fault;
        }
    }

    m_meters.completed += std::ssize(group);
    for (Unit* unit : group)
        unit->done.raise();
    const std::scoped_lock lock(m_mutex);
    m_isGroupScheduled = !std::ranges::all_of(m_queues, &std::deque<Unit*>::empty);
    if (m_isGroupScheduled)
        scheduleGroup();
}

void Writer::runUnit(Connection& connection, Unit& unit, NextIds& nextIds)
{
    const Instant began = m_clock.now();
    unit.step.start();
    unit.step.closing.queued = began - unit.submitted;
    connection.run("SAVEPOINT unit");
    try {
        Transaction transaction(connection, m_sealedTables, unit.context, m_clock.wallTime(), &nextIds);
        unit.work(transaction);
        if (transaction.hasUnauditedRows())
            throw std::logic_error("Records were written without an audit entry");
        unit.afterCommit = transaction.takeAfterCommit();
        unit.step.closing.detail = transaction.description();
    } catch (...) {
        unit.error = std::current_exception();
        if (Connection::spoilsTransaction(Error::from(unit.error)))
            throw;
        connection.run("ROLLBACK TO SAVEPOINT unit");
        nextIds.clear();
    }
    connection.run("RELEASE SAVEPOINT unit");
    unit.step.closing.running = m_clock.now() - began;
}

} // namespace diwan
