// The logging category of the runtime.
#pragma once

#include <QLoggingCategory>

namespace diwan {

Q_DECLARE_LOGGING_CATEGORY(runtimeLog)

} // namespace diwan
