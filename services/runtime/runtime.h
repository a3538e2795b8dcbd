// The five executors, with the clock and the timers that they share.
#pragma once

#include "services/runtime/executor.h"
#include "services/runtime/operation_meters.h"
#include "services/runtime/timers.h"
#include "services/runtime/tracer.h"

namespace diwan {

struct RuntimeOptions {
    ExecutorOptions io;
    ExecutorOptions cpu;
    ExecutorOptions database;
    ExecutorOptions externalApi;
    ExecutorOptions batch;

    static RuntimeOptions forCores(int cores);
    static RuntimeOptions forThisMachine();
};

class Runtime {
public:
    Runtime(const RuntimeOptions& options, const Clock& clock, const UnawaitedErrorHandler& onUnawaitedError = {});
    ~Runtime() { shutDown(); }
    Q_DISABLE_COPY_MOVE(Runtime)

    /// In the order in which they are shown.
    [[nodiscard]] std::array<Executor*, 5> executors() { return {&io, &cpu, &database, &externalApi, &batch}; }

    /// Drains `batch` first, since its jobs use the others. Blocks.
    void shutDown();

    const Clock& clock;
    Timers timers;
    OperationMeters operations;
    Tracer tracer{clock};
    Executor io; ///< Coordinating a call, notices and files: the choice when in doubt.
    Executor cpu; ///< Calculation.
    Executor database; ///< Reads, and the one writer.
    Executor externalApi; ///< Calls to the gateway, mail, SMS and price feed.
    Executor batch; ///< Imports and runs.
};

} // namespace diwan
