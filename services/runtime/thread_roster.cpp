#include "services/runtime/thread_roster.h"

namespace diwan {

ThreadRoster::ThreadRoster(QString prefix, Gauge& size)
    : m_prefix(std::move(prefix))
    , m_size(size)
{
}

void ThreadRoster::join()
{
    if (m_seats.hasLocalData())
        return;
    const std::scoped_lock lock(m_mutex);
    int number = 1;
    while (m_threads.contains(number))
        ++number;
    const QString name = QString("%1-task-%2").arg(m_prefix).arg(number);
    nameCurrentThread(name);
    m_seats.setLocalData(new Seat{*this, number, {currentThreadId(), name}});
    m_threads[number] = m_seats.localData();
    m_size.add(1);
}

void ThreadRoster::addBusyTime(Duration turn)
{
    std::atomic<Duration>& busy = m_seats.localData()->busy;
    busy.store(busy.load(std::memory_order_relaxed) + turn, std::memory_order_relaxed);
}

std::vector<PoolThread> ThreadRoster::threads() const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<PoolThread> threads;
    threads.reserve(m_threads.size());
    for (const auto& [number, seat] : m_threads)
        threads.push_back({seat->identity, seat->busy.load(std::memory_order_relaxed)});
    return threads;
}

ThreadRoster::Seat::~Seat()
{
    const std::scoped_lock lock(roster.m_mutex);
    roster.m_threads.erase(number);
    roster.m_size.add(-1);
}

} // namespace diwan
