#include "services/runtime/event_bus.h"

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
    const std::shared_lock lock(m_mutex);
    for (const Listener& listener : m_listeners) {
        try {
            if (listener.type == type)
                listener.call(event);
        } catch (...) {
            qCWarning(runtimeLog).noquote() << "A listener failed:" << describeError(std::current_exception());
        }
    }
}

} // namespace diwan
