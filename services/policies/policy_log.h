// The logging category of the policies.
#pragma once

#include <QLoggingCategory>

namespace diwan {

Q_DECLARE_LOGGING_CATEGORY(policyLog)

} // namespace diwan
