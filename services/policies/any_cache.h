// A cache of any key and value: all of its logic, and what a console needs to watch and tune it. Thread-safe.
#pragma once

#include "services/policies/cache_entries.h"
#include "services/runtime/task.h"

#include <functional>
#include <map>
#include <memory>

namespace diwan {

class Executor;
class Runtime;

/// All but the size are counted only while the spec has recordStats.
struct CacheStats {
    qint64 size = 0;
    qint64 hits = 0;
    qint64 misses = 0; ///< With those that shared another caller's load.
    qint64 loads = 0; ///< With refreshes, and with those that failed.
    qint64 failedLoads = 0;
    qint64 evictions = 0; ///< For room or for age, not on request.
};

/// A refresh runs in the background, so the runtime must be shut down before a cache is destroyed.
class AnyCache {
public:
    Q_DISABLE_COPY_MOVE(AnyCache)

    [[nodiscard]] const QString& name() const { return m_name; }
    [[nodiscard]] CacheSpec spec() const;
    void setSpec(const CacheSpec& spec); ///< Applies at once, also to what is held.
    [[nodiscard]] CacheStats stats() const;

    /// A load under way still answers the callers that it has, but gains no more, and is not kept.
    void evictAll();

protected:
    using Erased = CacheEntries::Erased;
    using ErasedLoader = std::function<Task<Erased>()>;
    using ErasedCondition = std::function<bool(const Erased& key, const Erased& value)>;

    AnyCache(QString name, const CacheSpec& spec, Runtime& runtime, CacheEntries::KeyOrder order,
             ErasedCondition isStored);
    ~AnyCache() = default;

    Task<Erased> getErased(Erased key, ErasedLoader loader, Executor* refreshOn);
    void putErased(const Erased& key, Erased value);
    void evictErased(const Erased& key);

private:
    struct Load;
    struct Lookup;

    Lookup lookUp(const Erased& key, bool isCounted);
    Task<> runLoad(std::shared_ptr<Load> load, ErasedLoader loader);
    void refresh(const std::shared_ptr<Load>& load, ErasedLoader loader, Executor& executor);
    void finish(Load& load, const std::exception_ptr& error);

    // The lock is held for these.
    void store(const Erased& key, Erased value, bool isStored);
    Instant trim() const; ///< Gives the time that it went by.
    void count(qint64 CacheStats::* counter) const;

    QString m_name;
    Runtime& m_runtime;
    ErasedCondition m_isStored;

    // Mutable, as even reading the size first drops what has expired.
    mutable std::mutex m_mutex;
    CacheSpec m_spec;
    mutable CacheStats m_stats;
    mutable CacheEntries m_entries;
    /// Those whose result is still wanted. One for each task at most, so the executors' bounds are its own.
    mutable std::map<Erased, std::shared_ptr<Load>, CacheEntries::KeyOrder> m_loads;
};

} // namespace diwan
