#include "services/policies/bulkhead.h"

namespace diwan {

Task<> Bulkhead::enter()
{
    std::shared_ptr<Signal> turn;
    {
        const std::scoped_lock lock(m_mutex);
        if (m_free > 0) {
            --m_free;
            co_return;
        }
        turn = m_waiting.emplace_back(std::make_shared<Signal>());
    }
    co_await turn->wait();
}

void Bulkhead::leave()
{
    const std::scoped_lock lock(m_mutex);
    while (!m_waiting.empty()) {
        const std::shared_ptr<Signal> next = std::move(m_waiting.front());
        m_waiting.pop_front();
        if (next->raise())
            return;
    }
    ++m_free;
}

} // namespace diwan
