#include "services/runtime/event_bus.h"
#include "tests/support/runtime_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

using TaskTest = RuntimeTest;

QString nameOfThisThread(Runtime* runtime)
{
    for (const Executor* executor : runtime->executors()) {
        for (const ThreadIdentity& thread : executor->threads()) {
            if (thread.id == currentThreadId())
                return thread.name.section(u'-', 0, 0);
        }
    }
    return "none";
}

Task<QString> whereAndWho(Runtime* runtime)
{
    const CallContext& context = CallContext::current();
    co_return nameOfThisThread(runtime) + " " + context.operatorName() + " " + context.trace();
}

Task<QStringList> hopAround(Runtime* runtime)
{
    QStringList stops;
    stops += co_await runtime->database.run("read", whereAndWho(runtime));
    stops += co_await runtime->externalApi.run("call", whereAndWho(runtime));
    stops += co_await whereAndWho(runtime);
    co_return stops;
}

TEST_F(TaskTest, TheContextTravelsAcrossHopsAndTheCallerResumesOnItsOwnExecutor)
{
    const CallContext context = CallContext::begin("amina");
    const QString who = " amina " + context.trace();
    EXPECT_THAT(runtime.batch.blockingRun("call", hopAround(&runtime), context),
                ElementsAre("db" + who, "api" + who, "batch" + who));
}

TEST_F(TaskTest, ATaskDoesNothingUntilItIsStarted)
{
    std::ignore = taskOf([this] { recorder.note("ran"); });
    EXPECT_THAT(recorder.events(), testing::IsEmpty());
}

Task<int> addOnes(int count)
{
    int sum = 0;
    while (sum < count)
        sum += co_await taskOf([] { return 1; });
    co_return sum;
}

TEST_F(TaskTest, ALongRunOfReadyAwaitsUsesNoStack)
{
    EXPECT_EQ(run(addOnes(200'000)), 200'000);
}

TEST_F(TaskTest, SleepersWakeInTheOrderOfTheirDeadlines)
{
    start(runtime.io, "later", runtime.timers.sleep(2s));
    start(runtime.io, "sooner", runtime.timers.sleep(1s));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 2));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("sooner done"));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(2), ElementsAre("sooner done", "later done"));
}

TEST_F(TaskTest, ARequestToStopEndsAWaitOnAnotherExecutor)
{
    const CallContext call = start(runtime.io, "call", runtime.externalApi.run("wait", runtime.timers.sleep(1h)));
    ASSERT_TRUE(reaches(runtime.externalApi.meters().suspended, 1));
    call.requestStop();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("call cancelled"));
}

TEST_F(TaskTest, DetachedWorkIgnoresTheCallersRequestToStop)
{
    const CallContext call = CallContext::begin();
    runtime.io.startAny("call", runtime.externalApi.run("wait", runtime.timers.sleep(1s), call.detached()), call,
                        [this](TaskFrame& frame) { recorder.note(endingOf(frame.error)); });
    ASSERT_TRUE(reaches(runtime.externalApi.meters().suspended, 1));
    call.requestStop();
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("done"));
}

TEST_F(TaskTest, ADeadlineCutsAWaitShortAndStopsATaskFromStarting)
{
    const CallContext limited = CallContext::begin().withDeadline(clock.now() + 1s);
    start(runtime.io, "call", runtime.externalApi.run("wait", runtime.timers.sleep(1h), limited));
    ASSERT_TRUE(reaches(runtime.externalApi.meters().suspended, 1));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("call cancelled"));
    EXPECT_THROW(runtime.io.blockingRun("late", doNothing(), limited), Cancelled);
}

constexpr int lineOfTheWait = __LINE__ + 3;
Task<> waitAnHour(Timers* timers)
{
    co_await timers->sleep(1h);
}

TEST_F(TaskTest, AWaitingTaskIsKnownByNameTraceAgeAndLine)
{
    const CallContext call = start(runtime.io, "waiter", waitAnHour(&runtime.timers));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 1));
    clock.advance(3s);

    const TaskSnapshot task = runtime.io.tasks().at(0);
    EXPECT_EQ(task.name, "waiter");
    EXPECT_EQ(traceText(task.trace), call.trace());
    EXPECT_EQ(task.age, 3s);
    EXPECT_EQ(task.state, TaskState::Suspended);
    EXPECT_THAT(task.waitingAt.front().file_name(), testing::EndsWith("timers.cpp"));
    EXPECT_THAT(task.waitingAt.back().file_name(), testing::EndsWith("task_test.cpp"));
    EXPECT_EQ(task.waitingAt.back().line(), lineOfTheWait);
}

TEST_F(TaskTest, AHundredThousandTasksWaitAtOnceOnFourThreads)
{
    constexpr int count = 100'000;
    std::atomic<int> woken = 0;
    for (int task = 0; task < count; ++task) {
        runtime.io.startAny("waiter", runtime.timers.sleep(1s), CallContext::begin(),
                            [&woken](TaskFrame& frame) { woken += frame.error ? 0 : 1; });
    }
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, count));
    EXPECT_EQ(runtime.io.meters().poolSize.read().highest, 4);
    EXPECT_THROW(run(doNothing()), Rejected);

    clock.advance(1s);
    runtime.io.shutDown();
    EXPECT_EQ(woken, count);
}

TEST_F(TaskTest, AnEventReachesEachListenerOfItsTypeThoughOneThrows)
{
    EventBus bus;
    const auto broken = bus.subscribe<int>([](int) { throw std::runtime_error("broken"); });
    auto numbers = bus.subscribe<int>([this](int number) { recorder.note(std::to_string(number)); });
    const auto words = bus.subscribe<std::string>([this](const std::string& word) { recorder.note(word); });
    bus.publish(1);
    numbers.reset();
    bus.publish(2);
    bus.publish(std::string("word"));
    EXPECT_THAT(recorder.events(), ElementsAre("1", "word"));
}

} // namespace
} // namespace diwan
