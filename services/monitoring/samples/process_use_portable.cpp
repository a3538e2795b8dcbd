#include "services/monitoring/samples/process_use.h"

namespace diwan {

std::optional<ProcessUse> readProcessUse()
{
    return std::nullopt;
}

} // namespace diwan
