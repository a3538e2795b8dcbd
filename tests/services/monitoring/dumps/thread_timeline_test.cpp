#include "services/monitoring/dumps/thread_timeline.h"

#include "tests/support/runtime_fixture.h"

namespace diwan {

namespace {

using namespace std::chrono_literals;

class ThreadTimelineTest : public RuntimeTest {
protected:
    void endBeat(Duration after = ThreadTimeline::beat)
    {
        clock.advance(after);
        timeline.sample();
    }

    [[nodiscard]] ThreadLane laneOf(const QString& name, qsizetype beats) const
    {
        const QList<ThreadLane> lanes = timeline.latest(beats).lanes;
        const auto lane = std::ranges::find(lanes, name, &ThreadLane::name);
        return lane == lanes.end() ? ThreadLane() : *lane;
    }

    ThreadTimeline timeline{runtime};
};

TEST_F(ThreadTimelineTest, WorkThatBeginsAndEndsBetweenTwoSamplesIsShownWithItsShare)
{
    timeline.sample();
    endBeat();
    start(runtime.cpu, "burst", holdThread());
    ASSERT_TRUE(gate.isReachedBy(1));
    clock.advance(250ms);
    gate.open();
    ASSERT_TRUE(reaches(runtime.cpu.meters().active, 0));
    ASSERT_TRUE(eventually([this] { return runtime.cpu.threads().front().busy == 250ms; }));
    endBeat(750ms);
    endBeat();

    const ThreadLane lane = laneOf("cpu-task-1", 3);
    ASSERT_EQ(lane.beats.size(), 3);
    EXPECT_EQ(lane.executor, "cpu");
    EXPECT_EQ(lane.beats[0].state, std::nullopt);
    EXPECT_EQ(lane.beats[1].state, ThreadState::Running);
    EXPECT_EQ(lane.beats[1].busyPercent, 25);
    EXPECT_EQ(lane.beats[2].state, ThreadState::Idle);
    EXPECT_EQ(lane.busyPercent(), 13);
    EXPECT_EQ(timeline.latest(3).times.last(), clock.wallTime());
}

TEST_F(ThreadTimelineTest, KeepsOnlyItsLatestBeats)
{
    runtime.cpu.blockingRun("once", doNothing());
    timeline.sample();
    for (qsizetype beat = 0; beat < ThreadTimeline::mostBeats + 3; ++beat)
        endBeat(1ms);
    const ThreadLanes all = timeline.latest(10 * ThreadTimeline::mostBeats);
    ASSERT_EQ(all.times.size(), ThreadTimeline::mostBeats);
    EXPECT_EQ(all.times.first(), clock.wallTime().addMSecs(1 - ThreadTimeline::mostBeats));
    EXPECT_EQ(all.lanes.first().name, "cpu-task-1");
    EXPECT_EQ(all.lanes.first().beats.size(), ThreadTimeline::mostBeats);
}

} // namespace

} // namespace diwan
