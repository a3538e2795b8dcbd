// Asks the window's thread for a sign of life, and counts how long it takes to give one. It needs no timer of the
// window's, so it is the same whether that is in view or minimised. One task at a time may use it.
#pragma once

#include "services/runtime/clock.h"

#include <atomic>
#include <functional>
#include <memory>

namespace diwan {

class WindowPulse {
public:
    /// Has work done on the window's thread, later. It is called from any thread, and must not wait.
    using Post = std::function<void(std::function<void()>)>;

    explicit WindowPulse(Post post);

    /// How long the last question has gone unanswered. If it has been answered, asks again.
    Duration silence(Instant now);

private:
    Post m_post;
    std::shared_ptr<std::atomic<bool>> m_hasAnswered = std::make_shared<std::atomic<bool>>(true);
    Instant m_lastFelt;
    Duration m_silence{};
};

} // namespace diwan
