#include "services/monitoring/samples/sampler.h"

#include "services/runtime/runtime.h"

namespace diwan {

namespace {

Level sampleOf(Gauge& gauge)
{
    const GaugeReading reading = gauge.sample();
    return {reading.value, reading.peak};
}

} // namespace

Sampler::Sampler(Runtime& runtime)
    : m_runtime(runtime)
    , m_tracks(runtime.executors().size(), {.history = SampleHistory(retention / interval)})
{
    m_thread = std::thread(&Sampler::sampleUntilStopped, this, sample());
}

Sampler::~Sampler()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isStopping = true;
    }
    m_stopRequested.notify_one();
    m_thread.join();
}

const Clock& Sampler::clock() const
{
    return m_runtime.clock;
}

void Sampler::sampleUntilStopped(Instant due)
{
    nameCurrentThread("sampler");
    std::unique_lock lock(m_mutex);
    while (!m_isStopping) {
        if (clock().now() < due) {
            clock().waitUntil(m_stopRequested, lock, due);
            continue;
        }
        lock.unlock();
        due = sample();
        lock.lock();
    }
}

// Gives when the next is due: on the clock's own beat, so that lateness never adds up and no stall is made up for.
Instant Sampler::sample()
{
    const std::scoped_lock sampling(m_sampling);
    SampledProcess reading = readMeters();
    if (m_last)
        m_followers.publish(stretchBetween(*m_last, reading, interval));
    m_last = std::move(reading);

    const std::scoped_lock lock(m_mutex);
    for (size_t index = 0; index < m_tracks.size(); ++index) {
        m_tracks[index].options = m_last->executors[index].options;
        m_tracks[index].history.add(m_last->executors[index].sample);
    }
    return m_last->at - (m_last->at.time_since_epoch() % interval) + interval;
}

SampledProcess Sampler::readMeters() const
{
    SampledProcess reading{.at = clock().now(), .wallTime = clock().wallTime()};
    reading.executors.reserve(m_runtime.executors().size());
    for (Executor* executor : m_runtime.executors()) {
        ExecutorMeters& meters = executor->meters();
        reading.executors.push_back(
            {executor->options(),
             {reading.at, sampleOf(meters.poolSize), sampleOf(meters.active), sampleOf(meters.queued),
              sampleOf(meters.suspended), meters.completed, meters.rejected, meters.callerRuns},
             executor->turnTimes()});
    }
    reading.use = readProcessUse().value_or(ProcessUse());
    return reading;
}

EventBus::Subscription Sampler::follow(std::function<void(const Stretch&)> take)
{
    return m_followers.subscribe<Stretch>(std::move(take));
}

std::vector<ExecutorStatus> Sampler::statuses() const
{
    constexpr std::chrono::seconds paceWindow{2};
    const std::scoped_lock lock(m_mutex);
    std::vector<ExecutorStatus> statuses;
    statuses.reserve(m_tracks.size());
    for (const auto& [options, history] : m_tracks) {
        const ExecutorSample& latest = history.latest();
        statuses.push_back({options, latest, judgeHealth(history.between(latest.at - healthWindow, latest.at), options),
                            perSecond(history.between(latest.at - paceWindow, latest.at).front(), latest,
                                      &ExecutorSample::completed)});
    }
    return statuses;
}

} // namespace diwan
