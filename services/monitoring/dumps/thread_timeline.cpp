#include "services/monitoring/dumps/thread_timeline.h"

#include "services/monitoring/dumps/system_threads.h"

namespace diwan {

int ThreadLane::busyPercent() const
{
    int sum = 0;
    int count = 0;
    for (const ThreadBeat& beat : beats) {
        sum += beat.busyPercent;
        count += beat.state ? 1 : 0;
    }
    return count == 0 ? 0 : (sum + count / 2) / count;
}

ThreadTimeline::ThreadTimeline(Runtime& runtime)
    : m_runtime(runtime)
{
}

Task<> ThreadTimeline::keep()
{
    for (;;) {
        sample();
        co_await m_runtime.timers.sleep(beat);
    }
}

ThreadTimeline::Readings ThreadTimeline::readThreads() const
{
    Readings readings;
    for (const SystemThread& thread : systemThreads())
        readings[thread.id] = {
            .name = thread.name, .onProcessor = thread.processorTime, .isRunnable = thread.isRunnable};
    for (const Executor* executor : m_runtime.executors()) {
        for (const PoolThread& thread : executor->threads()) {
            Reading& reading = readings[thread.id];
            reading.name = thread.name;
            reading.executor = executor->name();
            reading.inTasks = thread.busy;
        }
    }
    // After the finished turns, so that a turn which ends meanwhile is not counted twice.
    const Instant now = m_runtime.clock.now();
    for (const Executor* executor : m_runtime.executors()) {
        for (const TaskSnapshot& task : executor->tasks(Tasks::Running)) {
            const auto found = readings.find(task.threadId);
            if (found == readings.end())
                continue;
            // Under caller-runs a thread is in two tasks, and the outer one's turn covers both.
            Reading& reading = found->second;
            if (const Duration turn = now - task.inStateSince; reading.task.isEmpty() || turn > reading.inTurn) {
                reading.task = task.name;
                reading.inTurn = std::max(turn, Duration());
            }
        }
    }
    return readings;
}

// Most tasks last microseconds, so a beat is judged by the time that was worked in it, not by its last moment.
ThreadBeat ThreadTimeline::beatBetween(const Reading& before, const Reading& now, Duration length)
{
    const Duration onProcessor = now.onProcessor - before.onProcessor;
    const Duration busy =
        now.executor.isEmpty() ? onProcessor : now.inTasks + now.inTurn - before.inTasks - before.inTurn;
    const bool isBlocked = now.inTurn >= length / 2 && !now.isRunnable && onProcessor < length / 2;
    const ThreadState state = isBlocked                                  ? ThreadState::Blocked
                              : busy > Duration() || !now.task.isEmpty() ? ThreadState::Running
                                                                         : ThreadState::Idle;
    return {state, static_cast<quint8>(std::clamp<qint64>(busy * 100 / length, 0, 100)), now.task};
}

// An executor's threads come and go under the same names, and one lane serves all that bear a name.
ThreadTimeline::Ring* ThreadTimeline::ringFor(qint64 id, const Reading& thread)
{
    const QString key =
        thread.executor.isEmpty() ? QString("%1 %2").arg(thread.name, QString::number(id)) : thread.name;
    if (const auto found = m_rings.find(key); found != m_rings.end())
        return &found->second;
    if (m_rings.size() >= mostLanes) {
        const auto stalest =
            std::ranges::min_element(m_rings, {}, [](const auto& each) { return each.second.lastBeat; });
        if (stalest->second.lastBeat >= m_beats - 1)
            return nullptr;
        m_rings.erase(stalest);
    }
    return &(m_rings[key] = {{key, thread.name, thread.executor, QList<ThreadBeat>(mostBeats)}});
}

void ThreadTimeline::sample()
{
    Readings readings = readThreads();
    const Instant now = m_runtime.clock.now();
    const std::scoped_lock lock(m_mutex);
    if (m_readAt && now <= *m_readAt)
        return;
    if (m_readAt) {
        const qsizetype slot = m_beats % mostBeats;
        m_times[slot] = m_runtime.clock.wallTime();
        std::erase_if(m_rings, [this](const auto& each) { return m_beats - each.second.lastBeat >= mostBeats; });
        for (auto& [key, ring] : m_rings)
            ring.lane.beats[slot] = {};
        for (const auto& [id, reading] : readings) {
            if (Ring* ring = ringFor(id, reading)) {
                ring->lane.beats[slot] = beatBetween(m_readings[id], reading, now - *m_readAt);
                ring->lastBeat = m_beats;
            }
        }
        ++m_beats;
    }
    m_readAt = now;
    m_readings = std::move(readings);
}

ThreadLanes ThreadTimeline::latest(qsizetype beats) const
{
    beats = std::clamp<qsizetype>(beats, 1, mostBeats);
    ThreadLanes latest;
    {
        const std::scoped_lock lock(m_mutex);
        const auto unrolled = [this, beats]<typename Value>(const QList<Value>& ring) {
            QList<Value> values(beats);
            for (qint64 age = 1; age <= std::min<qint64>(beats, m_beats); ++age)
                values[beats - age] = ring.at((m_beats - age) % mostBeats);
            return values;
        };
        latest.times = unrolled(m_times);
        for (const auto& [key, ring] : m_rings) {
            if (m_beats - ring.lastBeat <= beats)
                latest.lanes.append({key, ring.lane.name, ring.lane.executor, unrolled(ring.lane.beats)});
        }
    }
    const auto executors = m_runtime.executors();
    std::ranges::sort(latest.lanes, {}, [&executors](const ThreadLane& lane) {
        // The length puts cpu-task-9 before cpu-task-10.
        return std::tuple(std::ranges::find(executors, lane.executor, &Executor::name) - executors.begin(),
                          lane.executor.isEmpty() ? 0 : lane.name.size(), lane.key.toLower());
    });
    return latest;
}

} // namespace diwan
