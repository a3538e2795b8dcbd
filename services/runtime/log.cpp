#include "services/runtime/log.h"

namespace diwan {

Q_LOGGING_CATEGORY(runtimeLog, "diwan.runtime")

} // namespace diwan
