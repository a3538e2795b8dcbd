#include "services/monitoring/history/history.h"

#include "models/errors/error.h"
#include "services/monitoring/history/sample_store.h"

namespace diwan {

History::History(Executor& monitor, Sampler& sampler, FlightRecorder& recorder, EventBus& events)
    : m_monitor(monitor)
    , m_sampler(sampler)
    , m_recorder(recorder)
    , m_markers(events, recorder, sampler.clock())
    , m_saveAt(sampler.clock().now() + saveInterval)
    , m_following(sampler.follow(std::bind_front(&History::take, this)))
{
}

Task<> History::keep()
{
    m_isWorthKeeping = true;
    m_markers.markStart();
    co_return;
}

Task<> History::flush()
{
    if (!m_isWorthKeeping && !m_markers.hasSeenJob())
        co_return;
    m_sampler.sampleNow();
    co_await save();
}

void History::take(const Stretch& stretch)
{
    {
        const std::scoped_lock lock(m_mutex);
        if (std::ssize(m_unsaved) == mostUnsaved / Sampler::interval)
            m_unsaved.pop_front();
        m_unsaved.push_back({++m_taken, std::make_shared<const Stretch>(stretch)});
        const Instant now = m_sampler.clock().now();
        if (m_isSaving || now < m_saveAt)
            return;
        m_isSaving = true;
        // Half a sample early, since one that came a moment too soon would put the save off until the next.
        m_saveAt = now + saveInterval - (Sampler::interval / 2);
    }
    m_isWorthKeeping = true;
    m_monitor.startAny("history.save", save(), CallContext::begin(), [this](TaskFrame&) {
        const std::scoped_lock lock(m_mutex);
        m_isSaving = false;
    });
}

std::deque<History::Unsaved> History::unsaved() const
{
    const std::scoped_lock lock(m_mutex);
    return m_unsaved;
}

Task<> History::save()
{
    return m_recorder.write(std::bind_front(&History::store, this));
}

void History::store(Transaction& tx)
{
    qint64 stored = samplesStoredBy(tx, m_run);
    std::vector<Stretch> stretches;
    for (const auto& [number, stretch] : unsaved()) {
        if (number > stored) {
            stretches.push_back(*stretch);
            stored = number;
        }
    }
    storeStretches(tx, stretches);
    noteSamplesStored(tx, m_run, stored);
    tx.afterCommit([this, stored] {
        const std::scoped_lock lock(m_mutex);
        std::erase_if(m_unsaved, [stored](const Unsaved& each) { return each.number <= stored; });
    });
}

// The unsaved samples are copied first. The snapshot then says which of them a save has stored meanwhile.
Task<HistoryRange> History::read(HistoryQuery query)
{
    const std::deque<Unsaved> latest = m_isWorthKeeping ? unsaved() : std::deque<Unsaved>();
    HistoryRange range{.fromMs = query.from.toMSecsSinceEpoch(), .toMs = query.to.toMSecsSinceEpoch()};
    range.stepMs = roundStepMs(range.toMs - range.fromMs, query.mostSteps);
    for (const ExecutorStatus& status : m_sampler.statuses())
        range.executors += status.options.name;

    qint64 stored = 0;
    const auto readStored = [&](const Reader& reader) {
        stored = samplesStoredBy(reader, m_run);
        const Tier tier = tierFor(reader, range.stepMs, range.fromMs);
        range.stepMs = roundStepMs(range.toMs - range.fromMs, query.mostSteps, tier.step.count());
        readStretches(reader, tier, range.fromMs, range.toMs, std::bind_front(&HistoryRange::add, &range));
        range.markers = readMarkers(reader, query.from, query.to, query.mostMarkersOfAKind);
    };
    try {
        co_await m_recorder.read("history.read", readStored);
        range.problem = m_recorder.problem();
    } catch (const Error& error) {
        range.problem = error.message();
    }
    for (const auto& [number, stretch] : latest) {
        if (number > stored)
            range.add(*stretch);
    }
    co_return range;
}

} // namespace diwan
