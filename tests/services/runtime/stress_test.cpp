// Races completion, cancellation, resizing and shutdown on the real clock. ThreadSanitizer judges these too.
#include "services/runtime/runtime.h"
#include "services/runtime/scope.h"
#include "tests/support/conditions.h"

#include <gmock/gmock.h>

#include <random>

namespace diwan {
namespace {

using std::chrono::microseconds;

Task<> doMixedWork(Runtime* runtime, unsigned choice)
{
    Scope scope(runtime->io);
    scope.fork("sleep", runtime->timers.sleep(microseconds(choice % 300)));
    scope.fork("hop", runtime->externalApi.run("call", runtime->timers.sleep(microseconds(choice % 50))));
    scope.fork("map", runtime->cpu.map("chunk", std::vector{1U, 2U, choice}, [](unsigned number) {
        return number % 7 == 0 ? throw std::runtime_error("seven") : number;
    }));
    co_await scope.join();
    runtime->database.spawn("after", taskOf([] {}));
}

void expectNothingLeft(Runtime& runtime)
{
    for (Executor* executor : runtime.executors()) {
        const ExecutorMeters& meters = executor->meters();
        for (const Gauge* gauge : {&meters.poolSize, &meters.active, &meters.queued, &meters.suspended})
            EXPECT_EQ(gauge->value(), 0) << executor->name().toStdString();
        EXPECT_TRUE(executor->tasks().empty());
    }
}

TEST(StressTest, EveryTaskEndsExactlyOnceThoughCompletionCancellationAndShutdownRace)
{
    const SystemClock clock;
    for (unsigned round = 0; round < 12; ++round) {
        RuntimeOptions options = RuntimeOptions::forCores(2);
        options.batch.rejection = static_cast<RejectionPolicy>(round % 4);
        options.batch.queueCapacity = 20;
        options.batch.drainTime = options.io.drainTime = microseconds(round * 200);
        Runtime runtime(options, clock);

        constexpr int perThread = 600;
        std::vector<std::atomic<int>> endings(size_t{2} * perThread);
        std::atomic<int> submitted = 0;
        const auto submit = [&](int first) {
            std::mt19937 random(round + first);
            CallContext previous = CallContext::begin();
            for (int index = first; index < first + perThread; ++index, ++submitted) {
                const CallContext context = CallContext::begin();
                Executor& executor = index % 2 == 0 ? runtime.batch : runtime.io;
                executor.startAny("work", doMixedWork(&runtime, static_cast<unsigned>(random())), context,
                                  [&endings, index](TaskFrame&) { ++endings[index]; });
                if (random() % 3 == 0)
                    previous.requestStop();
                if (random() % 100 == 0)
                    runtime.io.resize({1, 1 + static_cast<int>(random() % 4)});
                if (random() % 100 == 0)
                    std::ignore = runtime.io.tasks();
                previous = context;
            }
        };
        {
            const std::jthread one(submit, 0);
            const std::jthread other(submit, perThread);
            ASSERT_TRUE(eventually([&] { return submitted >= perThread; }));
            runtime.shutDown();
        }
        EXPECT_TRUE(std::ranges::all_of(endings, [](const auto& count) { return count == 1; }));
        expectNothingLeft(runtime);
    }
}

Task<> waitFor(std::shared_ptr<Signal> signal)
{
    co_await signal->wait();
}

TEST(StressTest, ASignalIsEitherDeliveredOrReportedAsRefusedNeverLost)
{
    const SystemClock clock;
    Runtime runtime(RuntimeOptions::forCores(2), clock);
    std::atomic<int> resumed = 0;
    std::atomic<int> delivered = 0;
    for (int race = 0; race < 10'000; ++race) {
        const auto signal = std::make_shared<Signal>();
        const CallContext waiter = CallContext::begin();
        Task<> racing = [](Runtime* on, std::shared_ptr<Signal> awaited, std::atomic<int>* count) -> Task<> {
            on->database.spawn("raise", taskOf([awaited, count] { *count += awaited->raise() ? 1 : 0; }));
            on->externalApi.spawn("stop", taskOf([call = CallContext::current()] { call.requestStop(); }));
            co_await waitFor(awaited);
        }(&runtime, signal, &delivered);
        runtime.io.startAny("wait", std::move(racing), waiter,
                            [&resumed](TaskFrame& frame) { resumed += frame.error ? 0 : 1; });
    }
    runtime.shutDown();
    EXPECT_EQ(resumed, delivered);
    EXPECT_EQ(runtime.io.meters().completed, 10'000);
    expectNothingLeft(runtime);
}

} // namespace
} // namespace diwan
