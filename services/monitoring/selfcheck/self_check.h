// Holds the live executors and caches to the rules of docs/concurrency.md. Thread-safe.
#pragma once

#include "services/monitoring/samples/sampler.h"
#include "services/oversight/policy_service.h"

namespace diwan {

class SelfCheck {
public:
    SelfCheck(Runtime&, const Sampler&, const PolicyService&) {}
};

} // namespace diwan
