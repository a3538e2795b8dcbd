// The one place that calls QtConcurrent, kept apart because its templates are slow to compile.
#include "services/runtime/dispatcher.h"

#include <QtConcurrentMap>

namespace diwan {

void Dispatcher::submitAsMap(std::vector<LiveTask*> chunks)
{
    Lock lock(m_mutex);
    const qint64 count = std::ssize(chunks);
    const bool hasRoom = m_unstartedInQueue + m_unstartedChunks + count <= m_options.queueCapacity
                         && std::ssize(m_tasks) + count <= m_options.maxInFlight;
    if (!isOpenToCaller() || !hasRoom) {
        lock.unlock();
        for (LiveTask* chunk : chunks)
            submit(*chunk);
        return;
    }

    for (LiveTask* chunk : chunks) {
        chunk->openSpan(m_options.name);
        chunk->m_submitted = chunk->m_inStateSince = m_clock.now();
        enrol(*chunk);
    }
    m_unstartedChunks += count;
    m_meters.queued.add(count);
    m_workArrived.notify_all();

    // The chunks report their own ends, so the future is not needed; the function keeps the list alive for the map.
    const auto list = std::make_shared<std::vector<LiveTask*>>(std::move(chunks));
    std::ignore = QtConcurrent::map(&m_pool, *list, [this, list](LiveTask* chunk) { runChunk(*chunk); });
}

void Dispatcher::runChunk(LiveTask& chunk)
{
    Lock lock(m_mutex);
    m_roster.join();
    --m_unstartedChunks;
    m_meters.queued.add(-1);
    runSlice(chunk, Thread::OfThisPool, lock);
}

} // namespace diwan
