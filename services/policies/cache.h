// A bounded cache whose entries expire, with one load for any number of callers. Thread-safe.
#pragma once

#include "services/runtime/signal.h"

#include <functional>
#include <list>
#include <map>

namespace diwan {

struct CacheOptions {
    size_t maximumSize = 500; ///< The entry that was used longest ago makes room.
    Duration expireAfterWrite = std::chrono::minutes(5);
};

template <typename Key, typename Value>
class Cache {
public:
    Cache(CacheOptions options, const Clock& clock)
        : m_options(options)
        , m_clock(clock)
    {
    }

    /// The first caller of a missing key runs `load`, and the others share its result. A failure is not kept.
    Task<Value> get(Key key, std::function<Task<Value>()> load);

    /// A load that is under way still answers its callers, but is not kept.
    void clear()
    {
        const std::scoped_lock lock(m_mutex);
        m_entries.clear();
        m_byLastUse.clear();
    }

private:
    struct Load {
        std::optional<Outcome<Value>> outcome;
        Instant expires = Instant::max();
        std::vector<std::shared_ptr<Signal>> waiters;
    };
    struct Entry {
        std::shared_ptr<Load> load;
        typename std::list<Key>::iterator use;
    };
    struct Lookup {
        std::shared_ptr<Load> load;
        bool isOursToRun = false;
        std::shared_ptr<Signal> done; ///< Set if another caller is still running it.
    };

    Lookup find(const Key& key);
    void finish(const Key& key, Load& load, const Outcome<Value>& outcome);
    void remove(typename std::map<Key, Entry>::iterator entry)
    {
        m_byLastUse.erase(entry->second.use);
        m_entries.erase(entry);
    }

    CacheOptions m_options;
    const Clock& m_clock;
    std::mutex m_mutex;
    std::map<Key, Entry> m_entries;
    std::list<Key> m_byLastUse;
};

template <typename Key, typename Value>
Task<Value> Cache<Key, Value>::get(Key key, std::function<Task<Value>()> load)
{
    for (;;) {
        const Lookup found = find(key);
        if (found.isOursToRun) {
            Outcome<Value> outcome = co_await load().outcome();
            finish(key, *found.load, outcome);
            co_return outcome.take();
        }
        if (found.done)
            co_await found.done->wait();
        // The caller that was loading may have been cancelled, which is no answer for this one.
        if (Outcome<Value> shared = *found.load->outcome; !shared.wasCancelled())
            co_return shared.take();
    }
}

template <typename Key, typename Value>
auto Cache<Key, Value>::find(const Key& key) -> Lookup
{
    const std::scoped_lock lock(m_mutex);
    if (const auto entry = m_entries.find(key); entry != m_entries.end()) {
        const std::shared_ptr<Load> load = entry->second.load;
        if (m_clock.now() < load->expires) {
            m_byLastUse.splice(m_byLastUse.end(), m_byLastUse, entry->second.use);
            return {load, false, load->outcome ? nullptr : load->waiters.emplace_back(std::make_shared<Signal>())};
        }
        remove(entry);
    }
    const auto load = std::make_shared<Load>();
    m_entries.emplace(key, Entry{load, m_byLastUse.insert(m_byLastUse.end(), key)});
    if (m_entries.size() > m_options.maximumSize)
        remove(m_entries.find(m_byLastUse.front()));
    return {load, true, nullptr};
}

template <typename Key, typename Value>
void Cache<Key, Value>::finish(const Key& key, Load& load, const Outcome<Value>& outcome)
{
    const std::scoped_lock lock(m_mutex);
    load.outcome = outcome;
    load.expires = m_clock.now() + m_options.expireAfterWrite;
    const auto entry = m_entries.find(key);
    if (!outcome.succeeded() && entry != m_entries.end() && entry->second.load.get() == &load)
        remove(entry);
    for (const auto& waiter : std::exchange(load.waiters, {}))
        waiter->raise();
}

} // namespace diwan
