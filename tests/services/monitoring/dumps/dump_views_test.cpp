#include "services/monitoring/dumps/dump_views.h"

#include "services/monitoring/dumps/dump_text.h"
#include "tests/support/refusals.h"
#include "tests/support/runtime_fixture.h"

namespace diwan {

namespace {

using namespace std::chrono_literals;

QList<StackFrame> stackWaitingIn(const QString& function)
{
    return {{.module = "libc.so.6", .offset = 0x85f16},
            {.function = "pthread_cond_wait", .module = "libc.so.6", .offset = 0x885d8},
            {.function = "std::condition_variable::wait", .module = "diwan", .file = "/usr/include/mutex", .line = 9},
            {.function = function, .module = "diwan", .file = "services/runtime/dispatcher.cpp", .line = 12},
            {.function = "clone3", .module = "libc.so.6", .offset = 0x1098fc}};
}

ThreadDump madeUpDump()
{
    return {
        .hasStacks = true,
        .threads = {{1, "io-task-1", ThreadState::Blocked, "io", "donations.give", 7, stackWaitingIn("diwan::give")},
                    {2, "io-task-2", ThreadState::Idle, "io", {}, 0, stackWaitingIn("diwan::nextTask")},
                    {3, "cpu-task-1", ThreadState::Idle, "cpu", {}, 0, stackWaitingIn("diwan::nextTask")}},
        .waiting = {{.executor = "cpu", .count = 4, .names = {"zakat.run"}}},
        .queued = {{.executor = "io", .name = "donations.give", .count = 9}},
        .tasks = {{.name = "donations.give", .executor = "io", .phase = TaskPhase::Blocked}}};
}

QString namesIn(const ThreadDump& dump)
{
    QStringList names;
    for (const DumpedThread& thread : dump.threads)
        names << thread.name;
    for (const DumpedTask& task : dump.tasks)
        names << task.name;
    return names.join(u' ') + QString(" +%1 +%2").arg(dump.waitingCount()).arg(dump.queuedCount());
}

TEST(DumpViews, FiltersByNameStateAndExecutorTogether)
{
    const auto left = [](const DumpFilter& filter) { return namesIn(filtered(madeUpDump(), filter)); };
    EXPECT_EQ(left({}), "io-task-1 io-task-2 cpu-task-1 donations.give +4 +9");
    EXPECT_EQ(left({.words = "DONATIONS"}), "io-task-1 donations.give +0 +9");
    EXPECT_EQ(left({.words = "nextTask"}), "io-task-2 cpu-task-1 +0 +0");
    EXPECT_EQ(left({.state = "blocked"}), "io-task-1 donations.give +0 +0");
    EXPECT_EQ(left({.executor = "cpu"}), "cpu-task-1 +4 +0");
    EXPECT_EQ(left({.state = "idle", .executor = "io"}), "io-task-2 +0 +0");
}

TEST(DumpViews, ThreadsWithLikeStacksShareOne)
{
    const QString text = dumpText(madeUpDump());
    EXPECT_THAT(text, mentions("2 idle threads: io-task-2, cpu-task-1\n    at"));
    EXPECT_EQ(text.count("diwan::nextTask"), 1);
    EXPECT_EQ(groupLikeStacks(madeUpDump().threads).size(), 2);
}

TEST(DumpViews, FoldsRunsOfLibraryCallsAndCountsRecursion)
{
    QList<StackFrame> stack = stackWaitingIn("diwan::give");
    stack.insert(3, 2, StackFrame(stack.at(3)));
    EXPECT_EQ(stackText(stack, LibraryCalls::Folded),
              "    … 3 library calls (std::condition_variable::wait)\n"
              "    at diwan::give (services/runtime/dispatcher.cpp:12), 3 times\n"
              "    at clone3 (libc.so.6+0x1098fc)\n");
    EXPECT_THAT(stackText(stack, LibraryCalls::Shown), mentions("at ?? (libc.so.6+0x85f16)\n    at pthread_cond_wait"));
}

TEST(DumpViews, RefusesToCompareWhatSharesNoTask)
{
    const auto refusal = [](const ThreadDump& other) {
        return refusalOf([&other] { unmovedBetween({.key = "a", .run = "1"}, other); });
    };
    EXPECT_THAT(refusal({.key = "b", .run = "2"}), mentions("different runs"));
    EXPECT_THAT(refusal({.key = "a", .run = "1"}), mentions("with itself"));
    EXPECT_THAT(refusal({.key = "b", .crashCause = "SIGSEGV"}), mentions("A crash cannot be compared"));
}

class DumpComparisonTest : public RuntimeTest {
protected:
    Task<> tickEverySecond()
    {
        for (;;) {
            ++ticks;
            co_await runtime.timers.sleep(1s);
        }
    }
    Task<> awaitAnHour() { co_await runtime.timers.sleep(1h); }

    std::atomic<int> ticks = 0;
};

TEST_F(DumpComparisonTest, KeepsWhatStoodStillAndDropsWhatCameBackToTheSameLine)
{
    start(runtime.cpu, "stuck", holdThread());
    start(runtime.cpu, "stuck", holdThread());
    ASSERT_TRUE(gate.isReachedBy(2));
    start(runtime.cpu, "behind", doNothing());
    start(runtime.io, "patient", awaitAnHour());
    start(runtime.io, "ticking", tickEverySecond());
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 2));
    const ThreadDump first = takeThreadDump(runtime, 1min);

    clock.advance(1s);
    ASSERT_TRUE(eventually([this] { return ticks == 2; }));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 2));
    start(runtime.cpu, "behind", doNothing());
    const ThreadDump second = takeThreadDump(runtime, 1min);

    const ThreadDump unmoved = unmovedBetween(first, second);
    EXPECT_EQ(namesIn(unmoved).count("stuck"), 2);
    EXPECT_THAT(namesIn(unmoved),
                testing::AllOf(mentions("cpu-task-1 cpu-task-2 stuck"), mentions("behind patient +1 +1")));
    EXPECT_EQ(unmoved.unmovedSince, first.takenAt);
    EXPECT_EQ(dumpText(unmovedBetween(second, first)), dumpText(unmoved));
}

} // namespace

} // namespace diwan
