#include "services/runtime/timers.h"

#include "services/runtime/thread_identity.h"

namespace diwan {

struct Timers::Action {
    std::mutex mutex;
    std::function<void()> function;
    std::atomic<bool> isCancelled = false;
};

bool Timers::Alarm::isCancelled() const
{
    return signal ? signal->isAbandoned() : action->isCancelled.load();
}

void Timers::Alarm::ring() const
{
    if (signal) {
        signal->raise();
    } else if (const std::scoped_lock lock(action->mutex); action->function) {
        action->function();
    }
}

Timers::Timers(const Clock& clock)
    : m_clock(clock)
    , m_thread([this] { ringAlarms(); })
{
}

Timers::~Timers()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_changed.notify_one();
    m_thread.join();
}

Task<> Timers::sleep(Duration duration)
{
    const Instant due = m_clock.now() + duration;
    const Instant deadline = CallContext::current().deadline();
    const auto signal = std::make_shared<Signal>();
    set({std::min(due, deadline), signal});
    co_await signal->wait();
    if (deadline < due)
        throw Cancelled();
}

Timers::Handle Timers::after(Duration duration, std::function<void()> action)
{
    const auto shared = std::make_shared<Action>();
    shared->function = std::move(action);
    set({.due = m_clock.now() + duration, .action = shared});
    return {shared.get(), [shared](void*) {
                const std::scoped_lock lock(shared->mutex);
                shared->function = nullptr;
                shared->isCancelled = true;
            }};
}

void Timers::set(Alarm alarm)
{
    const std::scoped_lock lock(m_mutex);
    // A cancelled wait leaves its alarm behind. Sweeping each time the heap doubles bounds them at constant cost.
    if (m_heap.size() >= m_sweepAt) {
        std::erase_if(m_heap, std::mem_fn(&Alarm::isCancelled));
        std::ranges::make_heap(m_heap, std::greater(), &Alarm::due);
        m_sweepAt = 2 * m_heap.size() + 64;
    }
    if (m_heap.empty() || alarm.due < m_heap.front().due)
        m_changed.notify_one();
    m_heap.push_back(std::move(alarm));
    std::ranges::push_heap(m_heap, std::greater(), &Alarm::due);
}

void Timers::ringAlarms()
{
    nameCurrentThread("timers");
    std::unique_lock lock(m_mutex);
    while (!m_stopping) {
        if (m_heap.empty()) {
            m_changed.wait(lock);
        } else if (const Instant due = m_heap.front().due; m_clock.now() < due) {
            m_clock.waitUntil(m_changed, lock, due);
        } else {
            std::ranges::pop_heap(m_heap, std::greater(), &Alarm::due);
            const Alarm alarm = std::move(m_heap.back());
            m_heap.pop_back();
            lock.unlock();
            alarm.ring();
            lock.lock();
        }
    }
}

} // namespace diwan
