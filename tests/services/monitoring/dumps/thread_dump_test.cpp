#include "services/monitoring/dumps/thread_dump.h"

#include "services/monitoring/dumps/dump_text.h"
#include "services/monitoring/dumps/function_name.h"
#include "tests/support/runtime_fixture.h"

namespace diwan {

namespace {

using namespace std::chrono_literals;

class ThreadDumpTest : public RuntimeTest {
protected:
    Task<> awaitReply()
    {
        waitLine = std::source_location::current().line() + 1;
        co_await runtime.timers.sleep(1h);
    }
    Task<> charge() { co_await awaitReply(); }
    Task<> calculate()
    {
        co_await runtime.cpu.map("zakat.chunk", std::vector<int>(8), [this](int) {
            gate.pass();
            return 0;
        });
    }

    std::atomic<quint32> waitLine = 0;
};

TEST_F(ThreadDumpTest, NamesTheChunksThatRunAndCountsThoseThatQueue)
{
    const CallContext call = start(runtime.batch, "zakat.run", calculate());
    ASSERT_TRUE(gate.isReachedBy(2));
    ASSERT_TRUE(reaches(runtime.batch.meters().suspended, 1));
    const ThreadDump dump = takeThreadDump(runtime, 1min);

    const DumpedThread& first = dump.threads.first();
    EXPECT_EQ(first.name, "cpu-task-1");
    EXPECT_EQ(first.executor, "cpu");
    EXPECT_THAT(first.task.toStdString(), testing::MatchesRegex("zakat.chunk [1-8]/8"));
    EXPECT_EQ(first.trace, call.traceNumber());
    EXPECT_THAT(dumpText(dump), mentions("6 queued on cpu: \"zakat.chunk\""));
    EXPECT_THAT(dumpText(dump), mentions("1 waiting on batch at tests/services/monitoring/dumps/thread_dump_test.cpp"));
}

TEST_F(ThreadDumpTest, GroupsWaitingTasksByTheirInnermostLineOutsideTheRuntime)
{
    constexpr int many = 20'000;
    const CallContext oldest = start(runtime.externalApi, "first", charge());
    clock.advance(3s);
    for (int task = 1; task < many; ++task)
        runtime.externalApi.spawn(QString("charge %1").arg(task), awaitReply());
    ASSERT_TRUE(reaches(runtime.externalApi.meters().suspended, many));

    const ThreadDump dump = takeThreadDump(runtime, 1min);
    ASSERT_EQ(dump.waiting.size(), 1);
    const WaitingGroup& group = dump.waiting.first();
    EXPECT_EQ(group.count, many);
    EXPECT_EQ(group.where.place(),
              QString("tests/services/monitoring/dumps/thread_dump_test.cpp:%1").arg(waitLine.load()));
    EXPECT_EQ(group.names.size(), WaitingGroup::mostNames);
    EXPECT_EQ(group.oldest, 3s);
    EXPECT_EQ(group.oldestTrace, oldest.traceNumber());
    EXPECT_THAT(group.chain.first().file, mentions("services/runtime/"));
    EXPECT_EQ(group.chain.last().function, "diwan::ThreadDumpTest::charge");
    ASSERT_EQ(dump.tasks.size(), DumpedTask::mostListed);
    EXPECT_EQ(dump.tasks.first().name, "first");
}

TEST_F(ThreadDumpTest, SplitsATasksAgeAndNamesItsParent)
{
    for (int thread = 0; thread < 2; ++thread)
        start(runtime.cpu, "hold", holdThread());
    ASSERT_TRUE(gate.isReachedBy(2));
    start(runtime.io, "parent", runtime.cpu.run("child", charge()));
    ASSERT_TRUE(reaches(runtime.cpu.meters().queued, 1));
    clock.advance(2s);
    gate.open();
    ASSERT_TRUE(reaches(runtime.cpu.meters().suspended, 1));
    clock.advance(5s);

    const ThreadDump dump = takeThreadDump(runtime, 1min);
    const auto child = std::ranges::find(dump.tasks, QString("child"), &DumpedTask::name);
    ASSERT_NE(child, dump.tasks.end());
    EXPECT_THAT(dumpText(*child),
                testing::AllOf(mentions("\"child\" on cpu, waiting for 5000 ms"),
                               mentions("age 7000 ms\n    running 0 ms, queued 2000 ms, waiting 5000 ms"),
                               mentions("started by \"parent\"")));
}

TEST(FunctionName, LosesItsTypesAndKeepsItsOperators)
{
    EXPECT_EQ(shortFunctionName("Task<std::vector<int>> diwan::Executor::map(QString, F) [F = (lambda at a.cpp:1:2)]"),
              "diwan::Executor::map");
    EXPECT_EQ(shortFunctionName("std::function<void (int)>::operator()(int) const"), "std::function::operator()");
    EXPECT_EQ(shortFunctionName("diwan::(anonymous namespace)::run(int) [clone .resume]"), "diwan::run");
    EXPECT_EQ(shortFunctionName("bool operator< <int>(A<int>, A<int>)"), "operator<");
    EXPECT_EQ(shortFunctionName("operator new(unsigned long)"), "operator new");
    EXPECT_EQ(shortFunctionName("main"), "main");
}

} // namespace

} // namespace diwan
