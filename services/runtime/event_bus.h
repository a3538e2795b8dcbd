// Tells whoever is interested that something has happened, by the event's type. An event about the book is published
// through its Transaction, and so only once that has committed. Thread-safe.
#pragma once

#include "services/runtime/task.h"

#include <QString>

#include <functional>
#include <list>
#include <memory>
#include <shared_mutex>
#include <typeindex>

namespace diwan {

class Executor;

class EventBus {
public:
    /// No more events are delivered once it is destroyed. The bus must outlive it.
    using Subscription = std::shared_ptr<void>;

    /// Each event becomes a task of this name on `executor`, with the publisher's operator and trace. Its error goes
    /// to the handler of unawaited errors. What the listener uses must last until the executor has shut down.
    template <typename Event>
    [[nodiscard]] Subscription subscribe(Executor& executor, const QString& name, std::function<Task<>(Event)> listener)
    {
        const auto shared = std::make_shared<const decltype(listener)>(std::move(listener));
        return add({.type = typeid(Event), .executor = &executor, .name = name, .task = [shared](const void* event) {
                        return hear(shared, *static_cast<const Event*>(event));
                    }});
    }

    /// For handing an event to a thread that is no executor's, such as the window's. The relay is called on the
    /// publisher's thread, and must not block, publish or subscribe. Ending the subscription waits for it.
    template <typename Event>
    [[nodiscard]] Subscription subscribe(std::function<void(const Event&)> relay)
    {
        return add({.type = typeid(Event), .relay = [relay = std::move(relay)](const void* event) {
                        relay(*static_cast<const Event*>(event));
                    }});
    }

    /// No listener's error reaches the publisher, or another listener.
    template <typename Event>
    void publish(const Event& event) const
    {
        deliver(typeid(Event), &event);
    }

private:
    struct Listener {
        std::type_index type;
        Executor* executor = nullptr;
        QString name;
        std::function<Task<>(const void*)> task;
        std::function<void(const void*)> relay;
    };

    template <typename Event>
    static Task<> hear(std::shared_ptr<const std::function<Task<>(Event)>> listener, Event event)
    {
        co_await (*listener)(std::move(event));
    }

    Subscription add(Listener listener);
    void deliver(std::type_index type, const void* event) const;

    mutable std::shared_mutex m_mutex;
    std::list<Listener> m_listeners;
};

} // namespace diwan
