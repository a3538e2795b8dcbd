#include "services/policies/any_cache.h"

#include "services/policies/policy_log.h"
#include "services/runtime/runtime.h"

#include <vector>

namespace diwan {

/// The task that loads writes the result. Others read it once their signal has been raised.
struct AnyCache::Load {
    Erased key;
    Erased value;
    bool isStored = false;
    std::exception_ptr error;
    std::vector<std::shared_ptr<Signal>> waiters;
};

struct AnyCache::Lookup {
    Erased value; ///< Of a hit.
    std::shared_ptr<Load> load; ///< With a value, a refresh to start. Without, the load that will give one.
    std::shared_ptr<Signal> loaded; ///< Set if another caller is running that load.
};

AnyCache::AnyCache(QString name, const CacheSpec& spec, Runtime& runtime, CacheEntries::KeyOrder order,
                   ErasedCondition isStored)
    : m_name(std::move(name))
    , m_runtime(runtime)
    , m_isStored(std::move(isStored))
    , m_spec(spec)
    , m_entries(order)
    , m_loads(order)
{
}

Task<AnyCache::Erased> AnyCache::getErased(Erased key, ErasedLoader loader, Executor* refreshOn)
{
    for (bool isFirstLook = true;; isFirstLook = false) {
        const Lookup found = lookUp(key, isFirstLook);
        if (found.value) {
            if (found.load)
                refresh(found.load, std::move(loader), refreshOn ? *refreshOn : m_runtime.io);
            co_return found.value;
        }

        if (found.loaded) {
            co_await found.loaded->wait();
            CallContext::current().throwIfStopRequested();
            // That the loading caller was cancelled is no answer for this one.
            if (isCancellation(found.load->error))
                continue;
        } else {
            const Outcome<void> outcome = co_await runLoad(found.load, loader).outcome();
            finish(*found.load, outcome.error());
        }
        if (found.load->error)
            std::rethrow_exception(found.load->error);
        co_return found.load->value;
    }
}

AnyCache::Lookup AnyCache::lookUp(const Erased& key, bool isCounted)
{
    const std::scoped_lock lock(m_mutex);
    const Instant now = trim();
    const auto held = m_entries.read(key, now);
    if (isCounted)
        count(held ? &CacheStats::hits : &CacheStats::misses);
    if (m_spec.maximumSize == 0)
        return {.load = std::make_shared<Load>(Load{key})};

    CallContext::current().note(Policy::Cache);
    const Erased value = held ? held->value : nullptr;
    const bool isStale = held && m_spec.refreshAfterWrite && held->age >= *m_spec.refreshAfterWrite;
    if (held && !isStale)
        return {value};

    std::shared_ptr<Load>& load = m_loads[key];
    if (!load) {
        load = std::make_shared<Load>(Load{key});
        return {value, load};
    }
    if (held)
        return {value};
    return {nullptr, load, load->waiters.emplace_back(std::make_shared<Signal>())};
}

Task<> AnyCache::runLoad(std::shared_ptr<Load> load, ErasedLoader loader)
{
    load->value = co_await loader();
    load->isStored = m_isStored(load->key, load->value);
}

// Not spawn(), whose errors are audited: nobody has been let down while the old value stands.
void AnyCache::refresh(const std::shared_ptr<Load>& load, ErasedLoader loader, Executor& executor)
{
    executor.startAny(QString("cache.refresh %1").arg(m_name), runLoad(load, std::move(loader)),
                      CallContext::current().detached(), [this, load](TaskFrame& frame) {
                          if (frame.error && !isCancellation(frame.error)) {
                              qCWarning(policyLog).noquote()
                                  << "A refresh in the cache" << m_name << "failed -" << describeError(frame.error);
                          }
                          finish(*load, frame.error);
                      });
}

void AnyCache::finish(Load& load, const std::exception_ptr& error)
{
    const std::scoped_lock lock(m_mutex);
    load.error = error;
    if (!isCancellation(error)) {
        count(&CacheStats::loads);
        if (error)
            count(&CacheStats::failedLoads);
    }
    if (const auto wanted = m_loads.find(load.key); wanted != m_loads.end() && wanted->second.get() == &load) {
        m_loads.erase(wanted);
        if (!error)
            store(load.key, load.value, load.isStored);
    }
    for (const std::shared_ptr<Signal>& waiter : std::exchange(load.waiters, {}))
        waiter->raise();
}

void AnyCache::putErased(const Erased& key, Erased value)
{
    const bool isStored = m_isStored(key, value);
    const std::scoped_lock lock(m_mutex);
    m_loads.erase(key);
    store(key, std::move(value), isStored);
}

// A value that is not to be stored still shows that the one before it is out of date.
void AnyCache::store(const Erased& key, Erased value, bool isStored)
{
    if (isStored && m_spec.maximumSize > 0)
        m_entries.write(key, std::move(value), m_runtime.clock.now());
    else
        m_entries.remove(key);
    trim();
}

void AnyCache::evictErased(const Erased& key)
{
    const std::scoped_lock lock(m_mutex);
    m_entries.remove(key);
    m_loads.erase(key);
}

void AnyCache::evictAll()
{
    const std::scoped_lock lock(m_mutex);
    m_entries.clear();
    m_loads.clear();
}

Instant AnyCache::trim() const
{
    const Instant now = m_runtime.clock.now();
    while (const Erased key = m_entries.nextToEvict(m_spec, now)) {
        m_entries.remove(key);
        m_loads.erase(key);
        count(&CacheStats::evictions);
    }
    return now;
}

void AnyCache::count(qint64 CacheStats::* counter) const
{
    if (m_spec.recordStats)
        ++(m_stats.*counter);
}

CacheSpec AnyCache::spec() const
{
    const std::scoped_lock lock(m_mutex);
    return m_spec;
}

void AnyCache::setSpec(const CacheSpec& spec)
{
    const std::scoped_lock lock(m_mutex);
    // First by the old spec, so that a longer life does not bring back what has expired.
    trim();
    m_spec = spec;
    trim();
}

CacheStats AnyCache::stats() const
{
    const std::scoped_lock lock(m_mutex);
    trim();
    m_stats.size = m_entries.size();
    return m_stats;
}

} // namespace diwan
