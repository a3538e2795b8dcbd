#include "services/monitoring/dumps/thread_dump.h"
#include "services/monitoring/dumps/thread_timeline.h"
#include "tests/support/runtime_fixture.h"

#include <QCoreApplication>
#include <QScopeGuard>

#include <future>

namespace diwan {

namespace {

class ThreadStatesTest : public RuntimeTest {
protected:
    /// What the thread does in one more beat.
    ThreadBeat nextBeatOf(const QString& name)
    {
        clock.advance(ThreadTimeline::beat);
        timeline.sample();
        const QList<ThreadLane> lanes = timeline.latest(1).lanes;
        const auto lane = std::ranges::find(lanes, name, &ThreadLane::name);
        return lane == lanes.end() ? ThreadBeat() : lane->beats.last();
    }

    ThreadTimeline timeline{runtime};
    std::promise<void> release;
    std::shared_future<void> released = release.get_future();
};

TEST_F(ThreadStatesTest, TheTimelineTellsAThreadThatWaitsInATaskFromOneThatCalculates)
{
    const auto letGo = qScopeGuard([this] { release.set_value(); });
    start(runtime.io, "waits", taskOf([until = released] { until.wait(); }));
    start(runtime.cpu, "spins", taskOf([until = released] {
              while (until.wait_for(Duration()) != std::future_status::ready) {}
          }));
    ASSERT_TRUE(eventually([this] { return nextBeatOf("io-task-1").state == ThreadState::Blocked; }));
    EXPECT_EQ(nextBeatOf("io-task-1").task, "waits");
    ASSERT_TRUE(eventually([this] { return nextBeatOf("cpu-task-1").task == u"spins"; }));
    EXPECT_TRUE(eventually([this] {
        const ThreadBeat beat = nextBeatOf("cpu-task-1");
        return beat.state == ThreadState::Running && beat.busyPercent == 100;
    }));
}

TEST_F(ThreadStatesTest, TheTimelineHasNoMoreLanesThanItsBoundAndLetsEndedThreadsGo)
{
    timeline.sample();
    {
        std::vector<std::jthread> crowd;
        crowd.reserve(ThreadTimeline::mostLanes + 5);
        const auto letGo = qScopeGuard([this] { release.set_value(); });
        for (size_t count = 0; count < ThreadTimeline::mostLanes + 5; ++count)
            crowd.emplace_back([until = released] { until.wait(); });
        nextBeatOf({});
        EXPECT_EQ(timeline.latest(1).lanes.size(), ThreadTimeline::mostLanes);
    }
    runtime.cpu.blockingRun("late", doNothing());
    EXPECT_TRUE(eventually([this] { return nextBeatOf("cpu-task-1").state.has_value(); }));
    EXPECT_LE(timeline.latest(ThreadTimeline::mostBeats).lanes.size(), ThreadTimeline::mostLanes);
}

TEST_F(ThreadStatesTest, ADumpCallsTheWindowsThreadBlockedWhileAnEventHoldsIt)
{
    const qint64 window = currentThreadId();
    const auto isSeenAs = [this, window](ThreadState state) {
        return std::async(std::launch::async,
                          [=, this] {
                              return eventually([&] {
                                  const ThreadDump dump = takeThreadDump(runtime);
                                  return std::ranges::find(dump.threads, window, &DumpedThread::id)->state == state;
                              });
                          })
            .get();
    };
    bool wasBlocked = false;
    QMetaObject::invokeMethod(qApp, [&] { wasBlocked = isSeenAs(ThreadState::Blocked); }, Qt::QueuedConnection);
    QCoreApplication::processEvents();
    EXPECT_TRUE(wasBlocked);
    EXPECT_TRUE(isSeenAs(ThreadState::Idle));
}

} // namespace

} // namespace diwan
