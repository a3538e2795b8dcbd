#include "tests/support/runtime_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

class TimingTest : public RuntimeTest {
protected:
    Task<> workThenWait()
    {
        clock.advance(2s);
        co_await runtime.timers.sleep(1h);
    }

    Task<> callChild() { co_await runtime.cpu.run("child", workThenWait()); }
};

TEST_F(TimingTest, ATasksAgeIsSplitIntoQueuedRunningAndWaitingAndItKnowsItsParent)
{
    runtime.cpu.resize({1, 1});
    start(runtime.cpu, "holder", holdThread());
    ASSERT_TRUE(gate.isReachedBy(1));
    start(runtime.io, "parent", callChild());
    ASSERT_TRUE(reaches(runtime.cpu.meters().queued, 1));
    clock.advance(1s);
    gate.open();
    ASSERT_TRUE(reaches(runtime.cpu.meters().suspended, 1));
    clock.advance(4s);

    const std::vector<TaskSnapshot> tasks = runtime.cpu.tasks();
    ASSERT_EQ(tasks.size(), 1);
    EXPECT_EQ(tasks[0].parent, "parent");
    EXPECT_EQ(tasks[0].times.queued, 1s);
    EXPECT_EQ(tasks[0].times.running, 2s);
    EXPECT_EQ(tasks[0].times.suspended, 4s);
    EXPECT_EQ(tasks[0].age, 7s);
    EXPECT_EQ(runtime.cpu.turnTimes().queued.total(), 1s);
    EXPECT_EQ(runtime.cpu.turnTimes().running.total(), 3s);
    EXPECT_EQ(runtime.cpu.threads().at(0).busy, 3s);
    clock.advance(1h);
}

TEST(HistogramTest, WhatCameAfterACopyHasItsOwnPercentiles)
{
    Histogram times;
    times.record(10s);
    const Histogram earlier = times;
    times.record(1ms);
    times.record(3ms);

    const Histogram recent = times.since(earlier);
    EXPECT_EQ(recent.count(), 2);
    EXPECT_EQ(recent.total(), 4ms);
    EXPECT_NEAR(double(recent.longest() / 1us), 3'000, 100);
    EXPECT_NEAR(double(recent.percentile(50) / 1us), 1'000, 33);
    EXPECT_EQ(times.since(times).longest(), 0s);
}

} // namespace
} // namespace diwan
