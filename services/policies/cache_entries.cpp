#include "services/policies/cache_entries.h"

namespace diwan {

std::optional<CacheEntries::Found> CacheEntries::read(const Erased& key, Instant now)
{
    const auto found = m_entries.find(key);
    if (found == m_entries.end())
        return std::nullopt;
    const Entry& entry = found->second;
    entry.used->at = now;
    m_uses.splice(m_uses.end(), m_uses, entry.used);
    return Found{entry.value, now - entry.written->at};
}

void CacheEntries::write(const Erased& key, Erased value, Instant now)
{
    remove(key);
    const Stamp stamp{key, now};
    m_entries.emplace(
        key, Entry{std::move(value), m_uses.insert(m_uses.end(), stamp), m_writes.insert(m_writes.end(), stamp)});
}

void CacheEntries::remove(const Erased& key)
{
    if (const auto removed = m_entries.extract(key)) {
        m_uses.erase(removed.mapped().used);
        m_writes.erase(removed.mapped().written);
    }
}

void CacheEntries::clear()
{
    m_entries.clear();
    m_uses.clear();
    m_writes.clear();
}

CacheEntries::Erased CacheEntries::nextToEvict(const CacheSpec& spec, Instant now) const
{
    if (m_entries.empty())
        return nullptr;
    if (spec.expireAfterWrite && now - m_writes.front().at >= *spec.expireAfterWrite)
        return m_writes.front().key;
    const bool isIdle = spec.expireAfterAccess && now - m_uses.front().at >= *spec.expireAfterAccess;
    return isIdle || size() > spec.maximumSize ? m_uses.front().key : nullptr;
}

} // namespace diwan
