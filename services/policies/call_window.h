// How many of the latest calls failed, and how many were slow. Its owner's lock guards it.
#pragma once

#include <deque>

namespace diwan {

class CallWindow {
public:
    struct Call {
        bool failed = false;
        bool wasSlow = false;
    };

    void add(Call call);
    void keepLatest(int calls);

    [[nodiscard]] int calls() const { return static_cast<int>(m_calls.size()); }

    /// Rounded down, so that a rate reaches a threshold only when the exact one does. 0 with no calls.
    [[nodiscard]] int failurePercent() const { return percentOf(m_failed); }
    [[nodiscard]] int slowPercent() const { return percentOf(m_slow); }

private:
    [[nodiscard]] int percentOf(int count) const { return m_calls.empty() ? 0 : 100 * count / calls(); }

    std::deque<Call> m_calls;
    int m_failed = 0;
    int m_slow = 0;
};

} // namespace diwan
