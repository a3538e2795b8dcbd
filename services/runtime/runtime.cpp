#include "services/runtime/runtime.h"

#include <QThread>

namespace diwan {

RuntimeOptions RuntimeOptions::forCores(int cores)
{
    // Their tasks wait without a thread, so a few carry any number.
    const int carriers = std::clamp(cores, 4, 8);
    const int readers = carriers - 1;
    return {
        .io = {.name = "io", .threadPrefix = "io", .threads = {carriers, carriers}},
        .cpu = {.name = "cpu",
                .threadPrefix = "cpu",
                .threads = {cores, cores},
                .queueCapacity = 100,
                .rejection = RejectionPolicy::CallerRuns},
        .database = {.name = "database", .threadPrefix = "db", .threads = {readers, readers}},
        .externalApi = {.name = "externalApi", .threadPrefix = "api", .threads = {carriers, carriers}},
        .batch = {.name = "batch",
                  .threadPrefix = "batch",
                  .threads = {cores, 2 * cores},
                  .queueCapacity = 500,
                  .rejection = RejectionPolicy::CallerRuns,
                  .drainTime = std::chrono::seconds(60)},
    };
}

RuntimeOptions RuntimeOptions::forThisMachine()
{
    return forCores(QThread::idealThreadCount());
}

Runtime::Runtime(const RuntimeOptions& options, const Clock& sharedClock, const UnawaitedErrorHandler& onUnawaitedError)
    : clock(sharedClock)
    , timers(clock)
    , io(options.io, clock, onUnawaitedError)
    , cpu(options.cpu, clock, onUnawaitedError)
    , database(options.database, clock, onUnawaitedError)
    , externalApi(options.externalApi, clock, onUnawaitedError)
    , batch(options.batch, clock, onUnawaitedError)
{
}

void Runtime::shutDown()
{
    Executor::shutDown(std::array{&batch, &io, &externalApi, &cpu, &database});
}

} // namespace diwan
