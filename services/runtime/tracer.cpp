#include "services/runtime/tracer.h"

#include "services/runtime/trace.h"

#include <algorithm>
#include <list>

namespace diwan {

struct Tracer::Registry {
    struct Entry {
        Entry(quint64 traceNumber, const QString& operatorName, const Clock& clock, std::shared_ptr<TraceSink> sink)
            : number(traceNumber)
            , trace(traceNumber, operatorName, clock, std::move(sink))
        {
        }

        quint64 number;
        Trace trace;
    };

    std::mutex mutex;
    std::shared_ptr<TraceSink> sink;
    std::list<Entry> entries; ///< The oldest first.
};

Tracer::Tracer(const Clock& clock)
    : m_clock(clock)
    , m_registry(std::make_shared<Registry>())
{
}

void Tracer::setSink(std::shared_ptr<TraceSink> sink)
{
    const std::scoped_lock lock(m_registry->mutex);
    m_registry->sink = std::move(sink);
}

std::shared_ptr<Trace> Tracer::begin(quint64 number, const QString& operatorName)
{
    std::unique_lock lock(m_registry->mutex);
    std::list<Registry::Entry>& entries = m_registry->entries;
    if (!m_registry->sink || entries.size() == mostInProgress)
        return nullptr;
    const auto entry = entries.emplace(entries.end(), number, operatorName, m_clock, m_registry->sink);
    lock.unlock();
    return {&entry->trace, [registry = m_registry, entry](Trace* trace) {
                const std::scoped_lock ending(registry->mutex);
                trace->finish();
                registry->entries.erase(entry);
            }};
}

void Tracer::visit(quint64 number, const std::function<void(const Trace&)>& visitor) const
{
    const std::scoped_lock lock(m_registry->mutex);
    const auto entry = std::ranges::find(m_registry->entries, number, &Registry::Entry::number);
    if (entry != m_registry->entries.end())
        visitor(entry->trace);
}

std::vector<quint64> Tracer::inProgress(size_t limit) const
{
    const std::scoped_lock lock(m_registry->mutex);
    std::vector<quint64> numbers;
    for (const Registry::Entry& entry : m_registry->entries) {
        if (numbers.size() == limit)
            break;
        numbers.push_back(entry.number);
    }
    return numbers;
}

} // namespace diwan
