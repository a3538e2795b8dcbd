// Reads every meter of an open book. It takes no executor's thread. For one thread at a time.
#pragma once

#include "services/catalog/services.h"
#include "services/monitoring/actuator/meter.h"
#include "services/runtime/histogram.h"

#include <map>

namespace diwan {

class MeterReader {
public:
    explicit MeterReader(const Services& services);

    /// Sorted by name.
    QList<Meter> read();

private:
    /// Keeps two earlier readings of something that only grows, to tell how it has grown in the last minute or two.
    template <typename T>
    struct Recent {
        T older{};
        T newer{};
        std::optional<Instant> newerAt;

        T baseline(const T& reading, Instant now);
    };

    struct CpuReading {
        Duration used{};
        Duration uptime{};
    };

    void readExecutors();
    void readOperations();
    void readPolicies();
    void readAlerts();
    void readProcess();
    void add(const MeterFamily& family, const Tags& tags, double value);
    void addTimer(const QString& name, const QString& description, const Tags& tags, const Histogram& times);

    const Services& m_services;
    QList<Meter> m_meters;
    std::map<QString, Recent<Histogram>> m_recentTimes;
    Recent<CpuReading> m_recentCpu;
};

} // namespace diwan
