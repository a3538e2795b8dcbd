// The history of jobs, and stopping and resuming them. Thread-safe.
#pragma once

#include "services/jobs/jobs.h"

namespace diwan {

class JobService {
public:
    JobService(OperationChain&, Book&, Jobs&) {}
};

} // namespace diwan
