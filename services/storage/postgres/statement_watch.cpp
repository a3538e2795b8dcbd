#include "services/storage/postgres/statement_watch.h"

#include "services/runtime/thread_identity.h"

#include <libpq-fe.h>

#include <array>

namespace diwan {

struct StatementWatch::Watched {
    std::unique_ptr<PGcancel, decltype(&PQfreeCancel)> canceller;
    std::function<bool()> test; ///< Empty once the watch has ended.
    std::mutex mutex;

    void cancelIfDue()
    {
        const std::scoped_lock lock(mutex);
        std::array<char, 256> unheard{};
        if (test && test())
            PQcancel(canceller.get(), unheard.data(), int(unheard.size()));
    }
};

StatementWatch::~StatementWatch()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isStopping = true;
    }
    m_changed.notify_one();
    if (m_thread.joinable())
        m_thread.join();
}

StatementWatch::Handle StatementWatch::watch(pg_conn* connection, std::function<bool()> test)
{
    const std::shared_ptr<Watched> watched(new Watched{{PQgetCancel(connection), PQfreeCancel}, std::move(test)});
    const std::scoped_lock lock(m_mutex);
    if (!m_thread.joinable())
        m_thread = std::thread(&StatementWatch::look, this);
    const auto place = m_watched.insert(m_watched.end(), watched);
    m_changed.notify_one();
    return {watched.get(), [this, place](Watched* ended) {
                {
                    const std::scoped_lock waiting(ended->mutex);
                    ended->test = nullptr;
                }
                const std::scoped_lock erasing(m_mutex);
                m_watched.erase(place);
            }};
}

void StatementWatch::look()
{
    nameCurrentThread("db-cancel");
    std::unique_lock lock(m_mutex);
    for (;;) {
        m_changed.wait(lock, [this] { return m_isStopping || !m_watched.empty(); });
        if (m_changed.wait_for(lock, std::chrono::milliseconds(50), [this] { return m_isStopping; }))
            return;
        const std::list watched = m_watched;
        lock.unlock();
        for (const auto& each : watched)
            each->cancelIfDue();
        lock.lock();
    }
}

} // namespace diwan
