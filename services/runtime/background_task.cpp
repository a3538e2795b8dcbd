#include "services/runtime/background_task.h"

namespace diwan {

namespace {

struct BackgroundTask {
    BackgroundTask(Task<> given, CallContext call)
        : task(std::move(given))
        , context(std::move(call))
    {
    }

    Task<> task;
    CallContext context;
    std::mutex mutex;
    std::condition_variable changed;
    bool hasEnded = false;
};

/// The token goes with the coroutine, which is destroyed whether it ran or not.
Task<> runHolding(Task<> task, std::shared_ptr<void> /*token*/) // NOLINT(performance-unnecessary-value-param)
{
    co_await task;
}

} // namespace

Lifecycle::Service backgroundService(Executor& executor, const QString& name, const QStringList& needs,
                                     const CallContext& context, Task<> task)
{
    const auto state = std::make_shared<BackgroundTask>(std::move(task), context.detached());
    const auto noteEnd = [state](void*) {
        const std::scoped_lock lock(state->mutex);
        state->hasEnded = true;
        state->changed.notify_one();
    };
    const auto start = [&executor, name, state, noteEnd] {
        executor.spawn(name, runHolding(std::move(state->task), {state.get(), noteEnd}), {}, state->context);
    };
    const auto stop = [&clock = executor.clock(), state] {
        state->context.requestStop();
        const Instant deadline = clock.now() + std::chrono::seconds(3);
        std::unique_lock lock(state->mutex);
        while (!state->hasEnded && clock.now() < deadline)
            clock.waitUntil(state->changed, lock, deadline);
    };
    return {name, needs, start, stop};
}

} // namespace diwan
