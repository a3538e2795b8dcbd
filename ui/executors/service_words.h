// Breakers, caches and policies, in the words of an operator who has not met them.
#pragma once

#include "services/oversight/policy_service.h"
#include "ui/executors/executor_words.h"

namespace diwan {

class ServiceWords {
    Q_DECLARE_TR_FUNCTIONS(diwan::ServiceWords)

public:
    /// Of one outside service's breaker. The advice is what its latest calls showed.
    static ExecutorVerdict state(const OutsideServiceReport& service);

    static QString usage(const CacheReport& cache);
    static QString lifetime(const CacheSpec& spec);

    static QString policies(Policies policies); ///< From the outermost to the innermost.
    static QString timeTaken(Duration time);
};

} // namespace diwan
