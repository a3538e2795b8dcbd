#include "services/monitoring/recorder/flight_recorder.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/monitoring/recorder/record_store.h"
#include "services/monitoring/recorder/recorder_schema.h"
#include "services/runtime/log.h"
#include "services/storage/sqlite/database_file.h"

#include <QFileInfo>

namespace diwan {

namespace {

constexpr qsizetype mostRecordsWaiting = 10'000;
constexpr qint64 mostCharactersWaiting = 16'000'000;

} // namespace

FlightRecorder::FlightRecorder(const QString& path, Executor& monitor, const Clock& clock)
    : m_path(path)
    , m_monitor(monitor)
{
    try {
        open(clock);
    } catch (const Error& error) {
        setProblem(error.code() == "not-a-book" ? Text::tr("It is some other file.") : error.message());
    }
}

void FlightRecorder::open(const Clock& clock)
{
    try {
        if (!QFileInfo::exists(m_path))
            createDatabaseFile(m_path, recorderSchema());
    } catch (const Error&) {
        // Another process may have made it meanwhile.
        if (!QFileInfo::exists(m_path))
            throw;
    }
    m_database = std::make_unique<Database>(m_path, recorderSchema(), m_monitor, clock);
}

Database& FlightRecorder::database()
{
    if (!m_database)
        throw Error::failed("no-recorder", problem());
    return *m_database;
}

Claim FlightRecorder::takeClaim()
{
    return m_database ? m_database->claims().take() : std::make_shared<const QString>();
}

Task<bool> FlightRecorder::isLive(QString claim)
{
    return read("recorder.claim", [this, claim = std::move(claim)](const Reader& reader) {
        return m_database->claims().isLive(reader, claim);
    });
}

void FlightRecorder::keep(FlightRecord record)
{
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_database || m_waiting.size() >= mostRecordsWaiting || m_waitingCharacters >= mostCharactersWaiting)
            return;
        m_waitingCharacters += record.body.size();
        m_waiting += std::move(record);
        ++m_given;
        if (m_waiting.size() > 1)
            return;
    }
    m_monitor.startAny("recorder.flush", flush(), CallContext::begin(), [](TaskFrame&) {});
}

QList<FlightRecord> FlightRecorder::takeWaiting()
{
    const std::scoped_lock lock(m_mutex);
    m_waitingCharacters = 0;
    return std::exchange(m_waiting, {});
}

// The records are taken inside the transaction, so that they reach the file in the order in which they were given.
Task<> FlightRecorder::flush()
{
    qint64 given = 0;
    {
        const std::scoped_lock lock(m_mutex);
        given = m_given;
        if (m_settled == given)
            co_return;
    }
    std::optional<qsizetype> taken;
    const auto store = [this, &taken](Transaction& tx) {
        const QList<FlightRecord> records = takeWaiting();
        taken = records.size();
        storeRecords(tx, records);
    };
    const Outcome<void> written = co_await database().write(store).outcome();
    if (!taken)
        takeWaiting();
    // To have stored nothing says nothing of the file: the flush before may just have failed.
    if (taken != 0)
        setProblem(written.succeeded() ? QString() : describeError(written.error()));
    const std::scoped_lock lock(m_mutex);
    m_settled = std::max(m_settled, given);
}

Task<> FlightRecorder::write(std::function<void(Transaction&)> work)
{
    if (!m_database)
        co_return;
    const Outcome<void> written = co_await m_database->write(std::move(work)).outcome();
    setProblem(written.succeeded() ? QString() : describeError(written.error()));
}

Task<QList<FlightRecord>> FlightRecorder::list(RecordFilter filter)
{
    co_await flush();
    co_return co_await read("recorder.list", [&filter](const Reader& reader) { return listRecords(reader, filter); });
}

Task<std::optional<FlightRecord>> FlightRecorder::find(RecordKind kind, QString key)
{
    co_await flush();
    co_return co_await read("recorder.find", [&](const Reader& reader) { return findRecord(reader, kind, key); });
}

QString FlightRecorder::problem() const
{
    const std::scoped_lock lock(m_mutex);
    if (m_problem.isEmpty())
        return {};
    return Text::tr("No history can be kept in %1. %2").arg(m_path, m_problem);
}

void FlightRecorder::setProblem(const QString& problem)
{
    {
        const std::scoped_lock lock(m_mutex);
        if (std::exchange(m_problem, problem) == problem || problem.isEmpty())
            return;
    }
    qCWarning(runtimeLog).noquote() << this->problem();
}

} // namespace diwan
