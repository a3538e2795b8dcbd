#include "services/policies/policy_log.h"

namespace diwan {

Q_LOGGING_CATEGORY(policyLog, "diwan.policies")

} // namespace diwan
