#include "tests/support/runtime_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::UnorderedElementsAre;

class ExecutorTest : public RuntimeTest {
protected:
    Executor& makeExecutor(PoolSize threads, qint64 queue, RejectionPolicy policy = RejectionPolicy::Abort)
    {
        const ExecutorOptions options{
            .name = "small", .threadPrefix = "small", .threads = threads, .queueCapacity = queue, .rejection = policy};
        return m_executor.emplace(options, clock, [this](const UnawaitedError& error) {
            recorder.note(QString("%1 %2 %3 by %4")
                              .arg(error.task, error.arguments["fund"].toString(), describeError(error.error),
                                   error.context.operatorName())
                              .toStdString());
        });
    }

    /// One thread, held by "first", and a queue of one, filled by "second".
    Executor& makeFullExecutor(RejectionPolicy policy)
    {
        Executor& executor = makeExecutor({1, 1}, 1, policy);
        start(executor, "first", holdThread());
        start(executor, "second", doNothing());
        EXPECT_TRUE(gate.isReachedBy(1));
        return executor;
    }

    void TearDown() override
    {
        RuntimeTest::TearDown();
        m_executor.reset();
    }

private:
    std::optional<Executor> m_executor;
};

TEST_F(ExecutorTest, BelowCoreATaskStartsAThreadThoughOneIsIdle)
{
    Executor& executor = makeExecutor({2, 4}, 10);
    executor.blockingRun("one", doNothing());
    EXPECT_EQ(executor.meters().poolSize.value(), 1);
    executor.blockingRun("two", doNothing());
    EXPECT_TRUE(reaches(executor.meters().poolSize, 2));
    executor.blockingRun("three", doNothing());
    EXPECT_EQ(executor.meters().poolSize.read().highest, 2);
    EXPECT_THAT(executor.threads(), ElementsAre(testing::Field(&ThreadIdentity::name, QString("small-task-1")),
                                                testing::Field(&ThreadIdentity::name, QString("small-task-2"))));
}

TEST_F(ExecutorTest, GrowthPastCoreNeedsAFullQueue)
{
    Executor& executor = makeExecutor({1, 2}, 2);
    for (const char* name : {"first", "second", "third"})
        start(executor, name, holdThread());
    ASSERT_TRUE(gate.isReachedBy(1));
    EXPECT_EQ(executor.meters().poolSize.value(), 1);
    EXPECT_EQ(executor.meters().queued.value(), 2);

    start(executor, "fourth", holdThread());
    ASSERT_TRUE(gate.isReachedBy(2));
    EXPECT_EQ(executor.meters().poolSize.value(), 2);
    EXPECT_EQ(executor.meters().active.value(), 2);
}

TEST_F(ExecutorTest, ThreadsAboveCoreLeaveAfterTheKeepAlive)
{
    Executor& executor = makeExecutor({1, 3}, 1);
    for (int task = 0; task < 4; ++task)
        start(executor, "task", holdThread());
    ASSERT_TRUE(gate.isReachedBy(3));
    gate.open();
    ASSERT_EQ(eventsOnceThereAre(4).size(), 4);

    clock.advance(59s);
    executor.blockingRun("meanwhile", doNothing());
    EXPECT_EQ(executor.meters().poolSize.value(), 3);
    EXPECT_TRUE(eventually([&] {
        clock.advance(1s);
        return executor.meters().poolSize.value() == 1;
    }));
}

TEST_F(ExecutorTest, AbortFailsTheNewTaskAndNamesTheExecutor)
{
    Executor& executor = makeFullExecutor(RejectionPolicy::Abort);
    start(executor, "third", doNothing());
    EXPECT_THAT(recorder.events(), ElementsAre("third The small executor is full. Try again in a moment."));
    EXPECT_EQ(executor.meters().rejected, 1);
}

TEST_F(ExecutorTest, DiscardCancelsTheNewTask)
{
    start(makeFullExecutor(RejectionPolicy::Discard), "third", doNothing());
    gate.open();
    EXPECT_THAT(eventsOnceThereAre(3), ElementsAre("third cancelled", "first done", "second done"));
}

TEST_F(ExecutorTest, WithDiscardOldestTheFirstAndThirdTasksRun)
{
    start(makeFullExecutor(RejectionPolicy::DiscardOldest), "third", doNothing());
    gate.open();
    EXPECT_THAT(eventsOnceThereAre(3), ElementsAre("second cancelled", "first done", "third done"));
}

Task<bool> runsOnMyThread(Executor* executor)
{
    const qint64 mine = currentThreadId();
    co_return mine == co_await executor->run("third", taskOf(currentThreadId));
}

TEST_F(ExecutorTest, WithCallerRunsASubmittingTaskLendsItsThread)
{
    Executor& executor = makeFullExecutor(RejectionPolicy::CallerRuns);
    EXPECT_TRUE(run(runsOnMyThread(&executor)));
    EXPECT_EQ(executor.meters().callerRuns, 1);
}

TEST_F(ExecutorTest, WithCallerRunsAnyOtherThreadsWorkWaitsForRoomWithoutBlockingIt)
{
    Executor& executor = makeFullExecutor(RejectionPolicy::CallerRuns);
    start(executor, "third", doNothing());
    EXPECT_THAT(recorder.events(), testing::IsEmpty());
    gate.open();
    EXPECT_THAT(eventsOnceThereAre(3), ElementsAre("first done", "second done", "third done"));
    EXPECT_EQ(executor.meters().callerRuns, 0);
}

TEST_F(ExecutorTest, AResumingTaskIsNeverRefused)
{
    Executor& executor = makeExecutor({1, 1}, 1);
    start(executor, "sleeper", runtime.timers.sleep(1s));
    ASSERT_TRUE(reaches(executor.meters().suspended, 1));
    start(executor, "first", holdThread());
    ASSERT_TRUE(gate.isReachedBy(1));
    start(executor, "second", doNothing());

    clock.advance(1s);
    ASSERT_TRUE(reaches(executor.meters().queued, 2));
    gate.open();
    EXPECT_THAT(eventsOnceThereAre(3), ElementsAre("first done", "second done", "sleeper done"));
}

TEST_F(ExecutorTest, AResizeToCoreAboveMaxFailsAndChangesNothing)
{
    Executor& executor = makeExecutor({1, 2}, 10);
    EXPECT_THROW(executor.resize({3, 2}), std::invalid_argument);
    EXPECT_THROW(executor.resize({0, 2}), std::invalid_argument);
    EXPECT_EQ(executor.options().threads.core, 1);
    EXPECT_EQ(executor.options().threads.max, 2);
}

TEST_F(ExecutorTest, AValidResizeLosesNoTask)
{
    Executor& executor = makeExecutor({1, 1}, 100);
    for (int task = 0; task < 50; ++task)
        start(executor, "task", holdThread());
    executor.resize({4, 4});
    ASSERT_TRUE(gate.isReachedBy(4));
    executor.resize({1, 2});
    gate.open();
    EXPECT_THAT(eventsOnceThereAre(50), testing::AllOf(testing::SizeIs(50), testing::Each("task done")));
    EXPECT_TRUE(eventually([&] { return executor.meters().poolSize.value() <= 2; }));
}

TEST_F(ExecutorTest, ShutdownDrainsThenCancelsAtItsDeadline)
{
    Executor& executor = makeExecutor({1, 1}, 10);
    start(executor, "short", runtime.timers.sleep(5s));
    start(executor, "long", runtime.timers.sleep(1h));
    ASSERT_TRUE(reaches(executor.meters().suspended, 2));

    std::jthread closing([&executor] { executor.shutDown(); });
    ASSERT_TRUE(eventually([&] {
        try {
            executor.blockingRun("late", doNothing());
            return false;
        } catch (const Rejected&) {
            return true;
        }
    }));
    clock.advance(5s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("short done"));
    ASSERT_TRUE(eventually([&] {
        clock.advance(1s);
        return recorder.events().size() == 2;
    }));
    closing.join();
    EXPECT_THAT(recorder.events(), ElementsAre("short done", "long cancelled"));
    EXPECT_EQ(executor.meters().poolSize.value(), 0);
}

TEST_F(ExecutorTest, TasksThatThrewCountAsCompleted)
{
    Executor& executor = makeExecutor({1, 1}, 10);
    EXPECT_THROW(executor.blockingRun("throws", failWith("no")), std::runtime_error);
    EXPECT_EQ(executor.meters().completed, 1);
}

TEST_F(ExecutorTest, AnErrorThatNobodyAwaitsGoesToTheHandlerWithItsArguments)
{
    Executor& executor = makeExecutor({1, 1}, 10);
    executor.spawn("fine", doNothing());
    executor.spawn("notify", failWith("broke"), {{"fund", "waqf"}}, CallContext::begin("amina"));
    executor.shutDown();
    EXPECT_THAT(recorder.events(), ElementsAre("notify waqf broke by amina"));
}

TEST_F(ExecutorTest, ASampleCarriesThePeakOfABurstThatHasPassed)
{
    Executor& executor = makeExecutor({1, 1}, 10);
    start(executor, "first", holdThread());
    ASSERT_TRUE(gate.isReachedBy(1));
    for (int task = 0; task < 7; ++task)
        start(executor, "task", doNothing());
    gate.open();
    ASSERT_EQ(eventsOnceThereAre(8).size(), 8);

    const GaugeReading burst = executor.meters().queued.sample();
    EXPECT_EQ(burst.value, 0);
    EXPECT_EQ(burst.peak, 7);
    const GaugeReading calm = executor.meters().queued.sample();
    EXPECT_EQ(calm.peak, 0);
    EXPECT_EQ(calm.highest, 7);
}

TEST_F(ExecutorTest, ALaneIsCountedAndListedAsPartOfItsExecutor)
{
    Executor& executor = makeExecutor({1, 1}, 10);
    startOnLane(executor.addLane(), "commit", holdThread());
    start(executor, "read", holdThread());
    ASSERT_TRUE(gate.isReachedBy(2));
    EXPECT_EQ(executor.meters().active.value(), 2);
    EXPECT_EQ(executor.options().threads.max, 2);
    EXPECT_THAT(executor.tasks(), UnorderedElementsAre(testing::Field(&TaskSnapshot::name, QString("commit")),
                                                       testing::Field(&TaskSnapshot::name, QString("read"))));
}

} // namespace
} // namespace diwan
