// Tells whoever is interested that something has happened, by the event's type. Thread-safe.
#pragma once

#include <QtGlobal>

#include <functional>
#include <list>
#include <memory>
#include <shared_mutex>
#include <typeindex>

namespace diwan {

class EventBus {
public:
    /// Ends when it is destroyed, which waits for a delivery under way. The bus must outlive it.
    using Subscription = std::shared_ptr<void>;

    /// The listener is called on the publisher's thread. It must not block, publish or subscribe; what it throws is
    /// logged, and reaches neither the publisher nor the other listeners.
    template <typename Event>
    [[nodiscard]] Subscription subscribe(std::function<void(const Event&)> listener)
    {
        return add({typeid(Event), [listener = std::move(listener)](const void* event) {
                        listener(*static_cast<const Event*>(event));
                    }});
    }

    template <typename Event>
    void publish(const Event& event) const
    {
        deliver(typeid(Event), &event);
    }

private:
    struct Listener {
        std::type_index type;
        std::function<void(const void*)> call;
    };

    Subscription add(Listener listener);
    void deliver(std::type_index type, const void* event) const;

    mutable std::shared_mutex m_mutex;
    std::list<Listener> m_listeners;
};

} // namespace diwan
