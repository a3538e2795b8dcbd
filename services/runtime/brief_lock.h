// For a mutex that is held for well under a microsecond. Sleeping for it, and being woken, would take several.
#pragma once

#include <mutex>

namespace diwan {

/// Tries for a while before it sleeps.
inline void lockBriefly(std::unique_lock<std::mutex>& lock)
{
    constexpr int tries = 40;
    for (int attempt = 0; attempt < tries; ++attempt) {
        if (lock.try_lock())
            return;
        // Each try takes the mutex's cache line from its holder, so they grow rarer.
        for (int pause = 0; pause < 8 * attempt; ++pause) {
#ifdef __x86_64__
            __builtin_ia32_pause();
#endif
        }
    }
    lock.lock();
}

[[nodiscard]] inline std::unique_lock<std::mutex> lockedBriefly(std::mutex& mutex)
{
    std::unique_lock lock(mutex, std::defer_lock);
    lockBriefly(lock);
    return lock;
}

} // namespace diwan
