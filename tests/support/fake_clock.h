// A clock that moves only when a test moves it.
#pragma once

#include "services/runtime/clock.h"

#include <atomic>

namespace diwan {

class FakeClock final : public Clock {
public:
    explicit FakeClock(QDate day = QDate(2026, 6, 15))
        : m_start(day, QTime(12, 0))
    {
    }

    void advance(Duration duration) { m_elapsed += duration.count(); }

    [[nodiscard]] Instant now() const override { return Instant(Duration(m_elapsed)); }
    [[nodiscard]] QDateTime wallTime() const override
    {
        const auto elapsed = std::chrono::duration_cast<std::chrono::milliseconds>(Duration(m_elapsed));
        return m_start.addMSecs(elapsed.count()).toUTC();
    }

    // Returning early is allowed, and lets the waiter see that the time has been moved.
    void waitUntil(std::condition_variable& condition, std::unique_lock<std::mutex>& lock, Instant) const override
    {
        condition.wait_for(lock, std::chrono::milliseconds(1)); // NOLINT(bugprone-spuriously-wake-up-functions)
    }

private:
    QDateTime m_start;
    std::atomic<Duration::rep> m_elapsed = 0;
};

} // namespace diwan
