#include "services/runtime/operation_meters.h"
#include "tests/support/runtime_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

TEST(OperationMetersTest, PercentilesAreWithinAFewPercentAtEveryScale)
{
    for (const Duration unit : {Duration(1us), Duration(1ms), Duration(1s)}) {
        OperationMeters meters;
        for (int time = 1; time <= 1'000; ++time)
            meters.record("call", time * unit, time % 10 != 0 ? CallOutcome::Success : CallOutcome::Error,
                          Policy::Trace);
        const OperationTiming timing = meters.read().value("call");
        EXPECT_NEAR(double(timing.median / unit), 500, 500 * 0.033);
        EXPECT_NEAR(double(timing.percentile95 / unit), 950, 950 * 0.033);
        EXPECT_NEAR(double(timing.percentile99 / unit), 990, 990 * 0.033);
        EXPECT_EQ(timing.longest, 1'000 * unit);
        EXPECT_EQ(timing.unsuccessful, 100);
    }
}

TEST(OperationMetersTest, NoneOneAndAbsurdDurationsAllHaveAPercentile)
{
    Histogram times;
    EXPECT_EQ(times.percentile(50), 0s);
    times.record(7ms);
    EXPECT_EQ(times.percentile(50), 7ms);
    times.record(-1s);
    times.record(Duration::max());
    EXPECT_EQ(times.percentile(1), 0s);
    EXPECT_EQ(times.percentile(99), Duration::max());
}

using AlarmTest = RuntimeTest;

TEST_F(AlarmTest, AnActionRunsAtItsTimeUnlessItsHandleIsGone)
{
    auto dropped = runtime.timers.after(1s, [this] { recorder.note("dropped"); });
    const auto kept = runtime.timers.after(2s, [this] { recorder.note("kept"); });
    const auto late = runtime.timers.after(3s, [this] { recorder.note("late"); });
    dropped.reset();
    clock.advance(2s);
    EXPECT_THAT(eventsOnceThereAre(1), testing::ElementsAre("kept"));
}

} // namespace
} // namespace diwan
