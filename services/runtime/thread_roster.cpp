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
    m_threads[number] = {currentThreadId(), name};
    m_seats.setLocalData(new Seat{*this, number});
    m_size.add(1);
}

std::vector<ThreadIdentity> ThreadRoster::threads() const
{
    const std::scoped_lock lock(m_mutex);
    std::vector<ThreadIdentity> threads;
    threads.reserve(m_threads.size());
    for (const auto& [number, thread] : m_threads)
        threads.push_back(thread);
    return threads;
}

ThreadRoster::Seat::~Seat()
{
    const std::scoped_lock lock(roster.m_mutex);
    roster.m_threads.erase(number);
    roster.m_size.add(-1);
}

} // namespace diwan
