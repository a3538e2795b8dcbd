#include "services/policies/bulkhead.h"

namespace diwan {

Task<Bulkhead::Place> Bulkhead::enter()
{
    std::shared_ptr<Signal> turn;
    quint64 ticket = 0;
    {
        const std::scoped_lock lock(m_mutex);
        if (hasRoom()) {
            ++m_inFlight;
            co_return Place(this);
        }
        turn = std::make_shared<Signal>();
        ticket = ++m_lastTicket;
        m_waiting.emplace(ticket, turn);
    }
    try {
        co_await turn->wait();
    } catch (const Cancelled&) {
        const std::scoped_lock lock(m_mutex);
        m_waiting.erase(ticket);
        throw;
    }
    Place place(this);
    CallContext::current().throwIfStopRequested();
    co_return place;
}

void Bulkhead::Leave::operator()(Bulkhead* bulkhead) const
{
    const std::scoped_lock lock(bulkhead->m_mutex);
    --bulkhead->m_inFlight;
    bulkhead->admitWaiters();
}

void Bulkhead::resize(int limit)
{
    const std::scoped_lock lock(m_mutex);
    m_limit = limit;
    admitWaiters();
}

BulkheadStatus Bulkhead::status() const
{
    const std::scoped_lock lock(m_mutex);
    return {m_inFlight, static_cast<int>(m_waiting.size())};
}

void Bulkhead::noteUse() const
{
    const std::scoped_lock lock(m_mutex);
    if (m_limit > 0)
        CallContext::current().note(Policy::Bulkhead);
}

// A place is taken in the waiter's name before it resumes, so that a newcomer cannot slip in ahead of it.
void Bulkhead::admitWaiters()
{
    while (hasRoom() && !m_waiting.empty()) {
        if (m_waiting.extract(m_waiting.begin()).mapped()->raise())
            ++m_inFlight;
    }
}

} // namespace diwan
