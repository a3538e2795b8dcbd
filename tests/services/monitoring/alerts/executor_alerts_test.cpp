#include "tests/services/monitoring/alerts/alerts_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

class ExecutorAlertsTest : public AlertsTest {
protected:
    void TearDown() override
    {
        letGo();
        AlertsTest::TearDown();
    }

    // Asleep, where a Gate polls, and so looks like work.
    void holdThreads(Executor& executor, int tasks)
    {
        for (int task = 0; task < tasks; ++task)
            executor.startAny("test.stuck", taskOf([this] { m_isFree.wait(false); }), m_context, [](TaskFrame&) {});
    }

    void addWaitingTasks(Executor& executor, int tasks)
    {
        for (int task = 0; task < tasks; ++task)
            executor.startAny("test.wait", services().runtime.timers.sleep(24h), m_context, [](TaskFrame&) {});
    }

    void letGo()
    {
        m_isFree = true;
        m_isFree.notify_all();
        m_context.requestStop();
        isBookStuck = false;
        for (Executor* executor : services().runtime.executors())
            EXPECT_TRUE(eventually([executor] { return executor->tasks().empty(); }));
    }

private:
    std::atomic<bool> m_isFree = false;
    CallContext m_context = CallContext::begin();
};

TEST_F(ExecutorAlertsTest, AnExecutorNearItsBound)
{
    services().runtime.batch.setBounds(500, 10);
    addWaitingTasks(services().runtime.batch, 9);
    const Alert alert = raised(AlertKind::QueueNearBound);
    EXPECT_EQ(alert.subject, "batch");
    EXPECT_THAT(alert.message, AllOf(mentions("“Long jobs” has been nearly full since 12:00."),
                                     mentions("9 tasks in hand, and takes 10 at most")));
    letGo();
    expectToClear(alert);
}

TEST_F(ExecutorAlertsTest, RefusedWorkIsCriticalAtOnceAndSpeaksForTheFullQueue)
{
    services().runtime.batch.setBounds(500, 10);
    rounds();
    addWaitingTasks(services().runtime.batch, 13);
    rounds(5);
    ASSERT_EQ(active().size(), 1);
    const Alert alert = active().first();
    EXPECT_EQ(alert.kind, AlertKind::Rejections);
    EXPECT_EQ(alert.severity, Severity::Critical);
    EXPECT_THAT(alert.message, mentions("Tasks refused: 3"));
    letGo();
    expectToClear(alert);
}

TEST_F(ExecutorAlertsTest, ATaskThatBlocksItsThreadIsNamedAndDumped)
{
    holdThreads(services().runtime.io, 1);
    const Alert alert = raised(AlertKind::BlockedThread);
    EXPECT_THAT(alert.message, mentions("The task test.stuck has held a worker of “Requests”"));
    EXPECT_TRUE(hasDump(alert));
    letGo();
    expectToClear(alert);
}

TEST_F(ExecutorAlertsTest, AlertsAreRaisedAndRecordedWhileEveryPoolIsStuck)
{
    isBookStuck = true;
    for (Executor* executor : services().runtime.executors()) {
        executor->resize({2, 2});
        holdThreads(*executor, 20);
    }
    ASSERT_TRUE(asRoundsPass([this] {
        return std::ranges::count(active(), AlertKind::StalledPool, &Alert::kind) == 5 && active().size() == 5;
    }));
    const Alert alert = active().first();
    EXPECT_EQ(alert.severity, Severity::Critical);
    EXPECT_THAT(alert.message, AllOf(mentions("has finished nothing since"), mentions("test.stuck")));
    EXPECT_TRUE(hasDump(alert));
    EXPECT_TRUE(onMonitor(services().recorder.find(RecordKind::Alert, alert.key)));
    letGo();
    expectToClear(alert);
}

TEST_F(ExecutorAlertsTest, AWindowThatStopsAnswering)
{
    std::function<void()> unanswered;
    bool isFrozen = false;
    const auto pulse = services().alerts.watchWindow([&](const std::function<void()>& answer) {
        if (isFrozen)
            unanswered = answer;
        else
            answer();
    });
    rounds(10);
    isFrozen = true;
    rounds(3);
    EXPECT_TRUE(active().isEmpty());

    const Alert alert = raised(AlertKind::StalledWindow);
    EXPECT_THAT(alert.message, mentions("for 3 s or more"));
    EXPECT_TRUE(hasDump(alert));
    isFrozen = false;
    unanswered();
    expectToClear(alert);
}

TEST_F(ExecutorAlertsTest, ANightsSleepIsNeitherAStuckTaskNorASlowGatewayNorAFrozenWindow)
{
    const auto pulse = services().alerts.watchWindow([](const std::function<void()>&) {});
    settings.alerts.slowAnswer = 3s;
    services().alerts.configure(settings);
    rounds();
    holdCharges();
    Started<Receipt> first = start(giveByCard());
    Started<Receipt> second = start(giveByCard());
    ASSERT_TRUE(gate.isReachedBy(2));
    clock.advance(8h);
    rounds(2);
    EXPECT_TRUE(active().isEmpty());
    gate.open();
    first.take();
    second.take();
    const auto answering = services().alerts.watchWindow([](const std::function<void()>& answer) { answer(); });
    rounds(6);
    EXPECT_TRUE(listed().isEmpty());
}

} // namespace
} // namespace diwan
