// The only source of time, so that a test can stand in a clock of its own. Thread-safe.
#pragma once

#include <QDateTime>

#include <chrono>
#include <condition_variable>
#include <mutex>

namespace diwan {

using Duration = std::chrono::steady_clock::duration;
using Instant = std::chrono::steady_clock::time_point;

class Clock {
public:
    virtual ~Clock() = default;

    [[nodiscard]] virtual Instant now() const = 0; ///< Never runs backwards.
    [[nodiscard]] virtual QDateTime wallTime() const = 0;
    [[nodiscard]] QDate today() const { return wallTime().toLocalTime().date(); }

    /// As std::condition_variable::wait_until, so it may return early.
    virtual void waitUntil(std::condition_variable& condition, std::unique_lock<std::mutex>& lock,
                           Instant deadline) const = 0;
};

class SystemClock final : public Clock {
public:
    [[nodiscard]] Instant now() const override { return std::chrono::steady_clock::now(); }
    [[nodiscard]] QDateTime wallTime() const override { return QDateTime::currentDateTimeUtc(); }

    void waitUntil(std::condition_variable& condition, std::unique_lock<std::mutex>& lock,
                   Instant deadline) const override
    {
        condition.wait_until(lock, deadline);
    }
};

} // namespace diwan
