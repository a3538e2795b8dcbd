// What happened, in order, as told by any thread.
#pragma once

#include <mutex>
#include <string>
#include <vector>

namespace diwan {

class Recorder {
public:
    void note(std::string event)
    {
        const std::scoped_lock lock(m_mutex);
        m_events.push_back(std::move(event));
    }

    [[nodiscard]] std::vector<std::string> events() const
    {
        const std::scoped_lock lock(m_mutex);
        return m_events;
    }

private:
    mutable std::mutex m_mutex;
    std::vector<std::string> m_events;
};

} // namespace diwan
