#include "services/runtime/event_bus.h"

#include "services/runtime/executor.h"
#include "services/runtime/log.h"
#include "services/runtime/outcome.h"

#include <mutex>

namespace diwan {

EventBus::Subscription EventBus::add(Listener listener)
{
    const std::unique_lock lock(m_mutex);
    const auto position = m_listeners.insert(m_listeners.end(), std::move(listener));
    return {&*position, [this, position](void*) {
                const std::unique_lock removing(m_mutex);
                m_listeners.erase(position);
            }};
}

void EventBus::deliver(std::type_index type, const void* event) const
{
    std::vector<std::tuple<Executor*, QString, Task<>>> tasks;
    {
        const std::shared_lock lock(m_mutex);
        for (const Listener& listener : m_listeners) {
            if (listener.type != type)
                continue;
            try {
                if (listener.executor)
                    tasks.emplace_back(listener.executor, listener.name, listener.task(event));
                else
                    listener.relay(event);
            } catch (...) {
                qCWarning(runtimeLog).noquote() << "A listener failed:" << describeError(std::current_exception());
            }
        }
    }
    // Outside the lock, since a full executor may have this thread run the listener.
    for (auto& [executor, name, task] : tasks)
        executor->spawn(name, std::move(task));
}

} // namespace diwan
