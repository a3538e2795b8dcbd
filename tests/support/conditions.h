// Lets a test wait for a condition, and hold a thread until it says so.
#pragma once

#include <atomic>
#include <chrono>
#include <thread>

namespace diwan {

/// False if the condition has not come true in a minute, which only a fault takes.
template <typename Condition>
[[nodiscard]] bool eventually(Condition condition)
{
    const auto giveUp = std::chrono::steady_clock::now() + std::chrono::minutes(1);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > giveUp)
            return false;
        std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
    return true;
}

class Gate {
public:
    /// Holds the calling thread until the gate is open.
    void pass()
    {
        ++m_arrived;
        std::ignore = eventually([this] { return m_isOpen.load(); });
    }
    void open() { m_isOpen = true; }
    [[nodiscard]] bool isReachedBy(int threads) const
    {
        return eventually([&] { return m_arrived >= threads; });
    }

private:
    std::atomic<int> m_arrived = 0;
    std::atomic<bool> m_isOpen = false;
};

} // namespace diwan
