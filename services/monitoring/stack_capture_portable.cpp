#include "services/monitoring/stack_capture.h"

namespace diwan {

std::optional<QList<CapturedThread>> captureThreads(std::chrono::milliseconds)
{
    return std::nullopt;
}

} // namespace diwan
