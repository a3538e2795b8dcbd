#include "services/monitoring/dumps/stack_capture.h"

namespace diwan {

std::optional<QList<CapturedThread>> captureThreads(const QList<qint64>&, std::chrono::milliseconds)
{
    return std::nullopt;
}

} // namespace diwan
