#include "services/monitoring/alerts/thread_effort.h"

namespace diwan {

std::optional<ThreadEffort> readThreadEffort(qint64)
{
    return std::nullopt;
}

} // namespace diwan
