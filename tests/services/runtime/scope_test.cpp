#include "services/runtime/scope.h"
#include "tests/support/runtime_fixture.h"

#include <numeric>

namespace diwan {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

class ScopeTest : public RuntimeTest {
protected:
    template <typename... Children>
    static Task<> joinAll(Executor* executor, Children... children)
    {
        Scope scope(*executor);
        (scope.fork("child", std::move(children)), ...);
        co_await scope.join();
    }

    Task<> failAfter(Duration delay, std::string message)
    {
        co_await runtime.timers.sleep(delay);
        throw std::runtime_error(message);
    }

    Task<> failOnceCancelled()
    {
        std::ignore = co_await runtime.timers.sleep(1h).outcome();
        throw std::runtime_error("second");
    }

    Task<> note(std::string event) { co_return recorder.note(event); }

    Task<int> addForkedResults()
    {
        Scope scope(runtime.io);
        const Forked<int> number = scope.fork("number", taskOf([] { return 40; }));
        const Forked<QString> text = scope.fork("text", taskOf([] { return QString("2"); }));
        co_await scope.join();
        co_return number.take() + text.take().toInt();
    }
};

TEST_F(ScopeTest, GivesEachChildsResult)
{
    EXPECT_EQ(run(addForkedResults()), 42);
}

TEST_F(ScopeTest, TheFirstErrorWinsAndCancelsTheRest)
{
    start(runtime.batch, "scope", joinAll(&runtime.io, failOnceCancelled(), failAfter(1s, "first")));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 2));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("scope first"));
}

TEST_F(ScopeTest, AChildNotYetStartedNeverRuns)
{
    runtime.cpu.resize({1, 1});
    start(runtime.io, "scope", joinAll(&runtime.cpu, failWith("first"), note("ran")));
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("scope first"));
}

TEST_F(ScopeTest, EndsOnlyAfterEveryChildHas)
{
    start(runtime.batch, "scope", joinAll(&runtime.io, holdThread(), failAfter(1s, "first")));
    ASSERT_TRUE(gate.isReachedBy(1) && reaches(runtime.io.meters().suspended, 1));
    clock.advance(1s);
    ASSERT_TRUE(eventually([this] { return runtime.io.meters().completed == 1; }));
    recorder.note("one child is still running");
    gate.open();
    EXPECT_THAT(eventsOnceThereAre(2), ElementsAre("one child is still running", "scope first"));
}

TEST_F(ScopeTest, CancellingTheParentCancelsItsChildren)
{
    const CallContext call =
        start(runtime.batch, "scope", joinAll(&runtime.io, runtime.timers.sleep(1h), runtime.timers.sleep(2h)));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 2));
    call.requestStop();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("scope cancelled"));
}

TEST_F(ScopeTest, WhenAllLetsEveryChildFinishAndReturnsEachOutcome)
{
    runtime.cpu.resize({1, 1});
    std::vector<Task<>> tasks;
    tasks.push_back(failWith("no mail"));
    tasks.push_back(note("sms"));
    const auto outcomes = run(whenAll(&runtime.cpu, "notice", std::move(tasks)));
    EXPECT_TRUE(outcomes.at(0).failed());
    EXPECT_TRUE(outcomes.at(1).succeeded());
    EXPECT_THAT(recorder.events(), ElementsAre("sms"));
}

TEST_F(ScopeTest, AMapKeepsItsOrderWhetherOrNotItFitsTheQueue)
{
    for (const int count : {0, 8, 500}) {
        std::vector<int> numbers(count);
        std::iota(numbers.begin(), numbers.end(), 0);
        const auto doubled = run(runtime.cpu.map("double", numbers, [](int number) { return 2 * number; }));
        std::ranges::for_each(numbers, [](int& number) { number *= 2; });
        EXPECT_EQ(doubled, numbers);
    }
    EXPECT_LE(runtime.cpu.meters().poolSize.read().highest, 2);
}

TEST_F(ScopeTest, AMapsChunksRunInsideTheGaugesNamesAndContextOfItsExecutor)
{
    runtime.cpu.blockingRun("leaves an idle worker holding a thread", doNothing());
    const CallContext call = start(runtime.batch, "map", runtime.cpu.map("chunk", std::vector{1, 2, 3}, [this](int) {
        gate.pass();
        return 0;
    }));
    ASSERT_TRUE(gate.isReachedBy(1));
    EXPECT_GE(runtime.cpu.meters().active.value(), 1);
    EXPECT_GE(runtime.cpu.meters().queued.value(), 1);

    const std::vector<TaskSnapshot> chunks = runtime.cpu.tasks();
    ASSERT_EQ(chunks.size(), 3);
    EXPECT_EQ(chunks[2].name, "chunk 3/3");
    EXPECT_EQ(traceText(chunks[2].trace), call.trace());
    const auto running = std::ranges::find(chunks, TaskState::Running, &TaskSnapshot::state);
    EXPECT_THAT(runtime.cpu.threads(), testing::Contains(testing::Field(&ThreadIdentity::id, running->threadId)));
    gate.open();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("map done"));
}

TEST_F(ScopeTest, AMapThrowsItsFirstFailure)
{
    const auto refuseTwo = [](int number) { return number == 2 ? throw std::domain_error("two") : number; };
    EXPECT_THROW(run(runtime.cpu.map("check", std::vector{1, 2, 3}, refuseTwo)), std::domain_error);
}

} // namespace
} // namespace diwan
