#include "services/storage/postgres/server.h"

namespace diwan {

namespace {

// In real time whatever the injected clock says, since it waits for another program.
constexpr std::chrono::seconds longestRestart{10};

} // namespace

void Server::noteReached()
{
    const std::scoped_lock lock(m_mutex);
    m_wasEverReached = true;
    m_lostAt.reset();
}

bool Server::noteUnreachable()
{
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_wasEverReached)
            return false;
        if (!m_lostAt)
            m_lostAt = std::chrono::steady_clock::now();
    }
    return !isLongGone();
}

bool Server::isLongGone() const
{
    const std::scoped_lock lock(m_mutex);
    return m_lostAt && std::chrono::steady_clock::now() - *m_lostAt >= longestRestart;
}

} // namespace diwan
