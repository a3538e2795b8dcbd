#include "services/monitoring/dumps/system_threads.h"

namespace diwan {

QList<SystemThread> systemThreads()
{
    return {};
}

std::optional<SystemThread> systemThread(qint64)
{
    return std::nullopt;
}

} // namespace diwan
