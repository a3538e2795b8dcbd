// A clock whose date stands wherever a test puts it. Its steady time runs, so that no short wait lasts for ever.
#pragma once

#include "services/runtime/clock.h"

#include <atomic>

namespace diwan {

class JumpingClock final : public Clock {
public:
    void jumpTo(const QDateTime& time) { m_wallMs = time.toMSecsSinceEpoch(); }
    /// Brings every time limit and pause that much nearer, and leaves the date alone.
    void skip(Duration duration) { m_skipped += duration.count(); }

    [[nodiscard]] Instant now() const override { return std::chrono::steady_clock::now() + Duration(m_skipped); }
    [[nodiscard]] QDateTime wallTime() const override { return QDateTime::fromMSecsSinceEpoch(m_wallMs, Qt::UTC); }

    // Returning early is allowed, and lets the waiter see a skip.
    void waitUntil(std::condition_variable& condition, std::unique_lock<std::mutex>& lock, Instant) const override
    {
        condition.wait_for(lock, std::chrono::milliseconds(2)); // NOLINT(bugprone-spuriously-wake-up-functions)
    }

private:
    std::atomic<qint64> m_wallMs = QDateTime(QDate(2026, 6, 15), QTime(12, 0)).toMSecsSinceEpoch();
    std::atomic<Duration::rep> m_skipped = 0;
};

} // namespace diwan
