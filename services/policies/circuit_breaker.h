// Stops calling a service that keeps failing or is slow, and later lets a few calls probe it. Thread-safe.
#pragma once

#include "services/policies/call_ending.h"
#include "services/policies/call_pace.h"
#include "services/policies/call_policy_options.h"
#include "services/policies/call_window.h"

namespace diwan {

enum class BreakerState {
    Closed, ///< Calls go through, and are counted.
    Open, ///< Calls are turned away.
    HalfOpen, ///< The probes go through, and other calls are turned away.
};

struct BreakerStatus {
    BreakerState state = BreakerState::Closed;
    int calls = 0; ///< In the window. When open, those that opened it; when half open, the probes that have ended.
    int failurePercent = 0;
    int slowPercent = 0;
    Duration untilProbe{}; ///< 0 unless it is open.
    qint64 turnedAway = 0; ///< Ever.
    CallTimes times; ///< These are kept even while the breaker is off.
};

class CircuitBreaker {
public:
    /// `service` names what is called, for an operator.
    CircuitBreaker(const char* service, const BreakerOptions& options, const Clock& clock);

    /// Throws "breaker-open" in place of making the call. A refusal or a denial counts as an answer; a call that was
    /// cancelled, or that an executor rejected, does not count.
    template <typename T>
    Task<T> run(Task<T> call)
    {
        co_await runFrame(&call.frame());
        co_return takeResult<T>(call.frame());
    }

    /// Turns a call away as run() would, but takes no probe's place: for a call that has yet to wait for its turn.
    void throwIfOpen();

    /// Closes it, and forgets the calls so far.
    void reset();

    /// The calls so far are judged by them at once.
    void setOptions(const BreakerOptions& options);
    [[nodiscard]] BreakerStatus status() const;

private:
    struct Pass {
        quint64 phase = 0;
        Instant began;
    };

    Task<> runFrame(TaskFrame* call);
    std::optional<Pass> admit(); ///< Nothing while the breaker is off.
    void record(const Pass& pass, CallEnding ending);

    // The lock is held for these.
    void turnAwayUnlessThereIsRoom();
    void judge();
    void changeTo(BreakerState state);
    [[nodiscard]] Duration untilProbe() const;

    const char* m_service;
    const Clock& m_clock;
    CallPace m_pace;

    mutable std::mutex m_mutex;
    BreakerOptions m_options;
    BreakerState m_state = BreakerState::Closed;
    quint64 m_phase = 0; ///< Rises with each change of state. A call counts only in the phase in which it began.
    Instant m_changedAt;
    CallWindow m_window;
    int m_probesInFlight = 0;
    qint64 m_turnedAway = 0;
};

} // namespace diwan
