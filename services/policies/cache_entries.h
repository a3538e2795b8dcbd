// What a cache holds, in the order of use and of writing, so that whatever must go next is found at once. Its owner's
// lock guards it.
#pragma once

#include "services/policies/cache_spec.h"

#include <list>
#include <map>
#include <memory>

namespace diwan {

class CacheEntries {
public:
    using Erased = std::shared_ptr<const void>; ///< A key or a value, whose type only the typed cache knows.
    using KeyOrder = bool (*)(const Erased&, const Erased&);

    struct Found {
        Erased value;
        Duration age; ///< Since it was written.
    };

    explicit CacheEntries(KeyOrder order)
        : m_entries(order)
    {
    }

    std::optional<Found> read(const Erased& key, Instant now);
    void write(const Erased& key, Erased value, Instant now);
    void remove(const Erased& key);
    void clear();

    /// The key of an entry that has expired or has no room. Null if there is none.
    [[nodiscard]] Erased nextToEvict(const CacheSpec& spec, Instant now) const;
    [[nodiscard]] qint64 size() const { return std::ssize(m_entries); }

private:
    struct Stamp {
        Erased key;
        Instant at;
    };
    using Stamps = std::list<Stamp>; ///< The oldest first.

    struct Entry {
        Erased value;
        Stamps::iterator used;
        Stamps::iterator written;
    };

    std::map<Erased, Entry, KeyOrder> m_entries;
    Stamps m_uses;
    Stamps m_writes;
};

} // namespace diwan
