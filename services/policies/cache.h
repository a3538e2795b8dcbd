// A bounded cache whose entries expire or refresh, with one load for any number of callers. Thread-safe.
#pragma once

#include "services/policies/any_cache.h"

namespace diwan {

/// A key is anything with operator<, such as a std::tuple.
template <typename Key, typename Value>
class Cache final : public AnyCache {
public:
    using Loader = std::function<Task<Value>()>;
    using Condition = std::function<bool(const Key&, const Value&)>;

    /// A value that fails `isStored` is given to its callers, but not kept.
    Cache(QString name, const CacheSpec& spec, Runtime& runtime, Condition isStored = {})
        : AnyCache(
              std::move(name), spec, runtime,
              [](const Erased& left, const Erased& right) { return as<Key>(left) < as<Key>(right); },
              [isStored = std::move(isStored)](const Erased& key, const Erased& value) {
                  return !isStored || isStored(as<Key>(key), as<Value>(value));
              })
    {
    }

    /// The first caller of a missing key runs `load`, and the others share its result. A failure is not kept.
    /// A stale value is given at once, while `load` refreshes it on `refreshOn`, or else on `io`. It then outlives
    /// this call, so it must capture no local by reference.
    Task<Value> get(Key key, Loader load, Executor* refreshOn = nullptr)
    {
        const Erased value = co_await getErased(
            std::make_shared<Key>(std::move(key)), [load = std::move(load)] { return erased(load()); }, refreshOn);
        co_return as<Value>(value);
    }

    /// After either of these, a load of the key that is under way gains no more callers, and is not kept.
    void put(Key key, Value value)
    {
        putErased(std::make_shared<Key>(std::move(key)), std::make_shared<Value>(std::move(value)));
    }
    void evict(Key key) { evictErased(std::make_shared<Key>(std::move(key))); }

private:
    template <typename T>
    static const T& as(const Erased& erased)
    {
        return *static_cast<const T*>(erased.get());
    }

    static Task<Erased> erased(Task<Value> load) { co_return std::make_shared<Value>(co_await load); }
};

} // namespace diwan
