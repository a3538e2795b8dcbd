// A task that runs until it is stopped, as a service of the life cycle.
#pragma once

#include "services/runtime/executor.h"
#include "services/runtime/lifecycle.h"

namespace diwan {

/// The task runs on the executor, in the context. Stopping cancels it and waits a few seconds for its end; one that
/// takes longer is left to the executors' shutdown.
Lifecycle::Service backgroundService(Executor& executor, const QString& name, const QStringList& needs,
                                     const CallContext& context, Task<> task);

} // namespace diwan
