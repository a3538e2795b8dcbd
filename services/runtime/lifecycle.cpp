#include "services/runtime/lifecycle.h"

#include "services/runtime/log.h"
#include "services/runtime/outcome.h"

#include <algorithm>

namespace diwan {

bool Lifecycle::hasItsNeeds(const Service& service) const
{
    return std::ranges::all_of(service.needs, [this](const QString& need) {
        return std::ranges::find(m_running, need, &Service::name) != m_running.end();
    });
}

void Lifecycle::start(std::vector<Service> services)
{
    try {
        while (!services.empty()) {
            const auto next = std::ranges::find_if(services, [this](const Service& each) { return hasItsNeeds(each); });
            if (next == services.end())
                throw std::logic_error(services.front().name.toStdString()
                                       + " needs a service that cannot start first");
            if (next->start)
                next->start();
            qCInfo(runtimeLog).noquote() << "Started" << next->name;
            m_running.push_back(std::move(*next));
            services.erase(next);
        }
    } catch (...) {
        stop();
        throw;
    }
}

void Lifecycle::stop()
{
    for (; !m_running.empty(); m_running.pop_back()) {
        const Service& service = m_running.back();
        try {
            if (service.stop)
                service.stop();
            qCInfo(runtimeLog).noquote() << "Stopped" << service.name;
        } catch (...) {
            qCWarning(runtimeLog).noquote()
                << service.name << "did not stop cleanly:" << describeError(std::current_exception());
        }
    }
}

} // namespace diwan
