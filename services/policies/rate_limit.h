// Lets no more than a set number of calls begin within any one period. The others wait in the order in which they
// came, holding no thread. Thread-safe.
#pragma once

#include "services/policies/bulkhead.h"
#include "services/policies/call_policy_options.h"
#include "services/runtime/runtime.h"

#include <deque>

namespace diwan {

class RateLimit {
public:
    RateLimit(const RateLimitOptions& options, Runtime& runtime);

    template <typename T>
    Task<T> run(Task<T> call)
    {
        co_await waitForTurn();
        co_return co_await call;
    }

    /// Ends on cancel, and has then used up no turn.
    Task<> waitForTurn();

    /// Those who are waiting follow them at once.
    void setOptions(const RateLimitOptions& options);
    [[nodiscard]] RateLimitOptions options() const;
    [[nodiscard]] int waiting() const;

private:
    struct Delay {
        Duration length;
        std::shared_ptr<Signal> over;
    };

    /// Takes a turn, or says how long to wait before asking again.
    std::optional<Delay> takeTurn();

    Runtime& m_runtime;
    Bulkhead m_line{1}; ///< Only the first in line watches the clock.
    mutable std::mutex m_mutex;
    RateLimitOptions m_options;
    std::deque<Instant> m_begun; ///< The calls of the last period, the oldest first.
    std::shared_ptr<Signal> m_firstInLine;
};

} // namespace diwan
