#include "services/monitoring/dumps/dump_text.h"
#include "tests/support/runtime_fixture.h"

#include <QDir>

#include <csignal>

namespace diwan {

namespace {

using namespace std::chrono_literals;

using StackCaptureTest = RuntimeTest;

DumpedThread threadNamed(const ThreadDump& dump, const QString& name)
{
    const auto found = std::ranges::find(dump.threads, name, &DumpedThread::name);
    return found == dump.threads.end() ? DumpedThread() : *found;
}

TEST_F(StackCaptureTest, GivesEveryThreadsFunctionsFilesAndLinesWhileEveryPoolIsStuck)
{
    int held = 0;
    for (Executor* executor : runtime.executors()) {
        for (int thread = 0; thread < executor->options().threads.core; ++thread, ++held)
            start(*executor, "stuck", holdThread());
    }
    ASSERT_TRUE(gate.isReachedBy(held));

    const ThreadDump dump = takeThreadDump(runtime, 1min);
    EXPECT_EQ(dump.threads.size(), QDir("/proc/self/task").entryList(QDir::Dirs | QDir::NoDotAndDotDot).size());
    EXPECT_EQ(std::ranges::count(dump.threads, QString("stuck"), &DumpedThread::task), held);
    const QString text = dumpText(threadNamed(dump, "db-task-1"));
    EXPECT_THAT(text, mentions("pass (tests/support/conditions.h:"));
    EXPECT_THAT(text, mentions("at diwan::Dispatcher::work (services/runtime/dispatcher.cpp:"));
    EXPECT_THAT(text, testing::Not(mentions("answerCapture")));
}

TEST_F(StackCaptureTest, GivesUpOnASilentThreadWhoseLateAnswerDoesNoHarm)
{
    Gate afterwards;
    const std::jthread deaf([&] {
        nameCurrentThread("deaf (for) now");
        sigset_t all;
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, nullptr);
        gate.pass();
        pthread_sigmask(SIG_UNBLOCK, &all, nullptr);
        afterwards.pass();
    });
    ASSERT_TRUE(gate.isReachedBy(1));
    EXPECT_EQ(threadNamed(takeThreadDump(runtime, 50ms), "deaf (for) now").state, ThreadState::Silent);

    gate.open();
    ASSERT_TRUE(afterwards.isReachedBy(1));
    EXPECT_FALSE(threadNamed(takeThreadDump(runtime, 1min), "deaf (for) now").stack.isEmpty());
    afterwards.open();
}

TEST_F(StackCaptureTest, ThreadsThatStartThrowAndEndDuringADumpAreUnharmed)
{
    std::atomic<int> started = 0;
    std::atomic<int> caught = 0;
    std::jthread churn([&](const std::stop_token& stop) {
        while (!stop.stop_requested()) {
            ++started;
            std::thread([&] { caught += isCancellation(std::make_exception_ptr(Cancelled())) ? 1 : 0; }).join();
        }
    });
    for (int dump = 0; dump < 10; ++dump)
        EXPECT_GE(takeThreadDump(runtime).threads.size(), 3);
    churn = {};
    EXPECT_EQ(caught, started);
}

} // namespace

} // namespace diwan
