#include "tests/ui/console/console_fixture.h"

#include "services/monitoring/dumps/dump_text.h"
#include "services/monitoring/dumps/dumps.h"
#include "tests/support/conditions.h"
#include "ui/shell/workspace.h"
#include "ui/threads/threads_page.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTabWidget>

namespace diwan {

class ThreadsPageTest : public ConsoleTest {
protected:
    void TearDown() override
    {
        gate->open();
        ConsoleTest::TearDown();
    }

    /// Holds every thread of the executor, with more tasks in line behind them.
    void jam(Executor& executor, int queued) const
    {
        const int threads = executor.options().threads.core;
        for (int task = 0; task < threads + queued; ++task)
            executor.spawn("stuck.task", taskOf([held = gate] { held->pass(); }));
        ASSERT_TRUE(gate->isReachedBy(threads));
    }

    [[nodiscard]] ThreadsPage& page() const { return driver.find<ThreadsPage>("threadsPage"); }

    [[nodiscard]] bool takesDump() const
    {
        const QString earlier = page().dump() ? page().dump()->key : QString();
        driver.click("takeDump");
        return eventuallyOnScreen([&] { return page().dump() && page().dump()->key != earlier; });
    }

    void filterBy(const QString& field, const QString& words) const
    {
        driver.type(field, words);
        driver.press(field, Qt::Key_Return);
    }

    std::shared_ptr<Gate> gate = std::make_shared<Gate>();
};

TEST_F(ThreadsPageTest, ADumpCanBeReadFilteredCopiedAndSavedWhileIoIsStuck)
{
    openRealBook();
    jam(services().runtime.io, 3);
    clock.advance(std::chrono::seconds(6));
    go("threads");
    ASSERT_TRUE(takesDump());
    EXPECT_TRUE(says("dumpVerdict", "in line for io"));
    EXPECT_EQ(driver.unnamedControls(), QStringList());
    EXPECT_LE(page().minimumSizeHint().width(), page().width());

    filterBy("dumpFilter", "IO-task-2");
    EXPECT_EQ(driver.rowCount("threadsTable"), 1);
    EXPECT_THAT(driver.text("stack"), testing::AllOf(mentions("io-task-2"), mentions("task \"stuck.task\"")));
    filterBy("dumpFilter", "stuck.task");
    driver.click("groupStacks");
    EXPECT_EQ(driver.rowCount("threadsTable"), services().runtime.io.options().threads.core);
    driver.choose("dumpExecutor", "cpu");
    EXPECT_EQ(driver.rowCount("threadsTable"), 0);
    driver.choose("dumpExecutor", "io");
    driver.choose("dumpState", "queued");
    driver.find<QTabWidget>("dumpTabs").setCurrentIndex(1);
    EXPECT_EQ(driver.rowCount("tasksTable"), 3);
    EXPECT_EQ(driver.cell("tasksTable", 0, 3), "6 s");
    driver.find<QTabWidget>("dumpTabs").setCurrentIndex(3);
    EXPECT_EQ(driver.cell("queuedTable", 0, 0), "3");

    driver.click("copyDump");
    EXPECT_EQ(QGuiApplication::clipboard()->text(), dumpText(*page().dump()));

    page().saveAs(folder.filePath("missing/dump.txt"));
    ASSERT_TRUE(eventuallyOnScreen([&] { return page().banner().tone() == Tone::Error; }));
    page().saveAs(folder.filePath("dump.txt"));
    ASSERT_TRUE(eventuallyOnScreen([&] { return page().banner().tone() == Tone::Success; }));
    QFile file(folder.filePath("dump.txt"));
    ASSERT_TRUE(file.open(QIODevice::ReadOnly | QIODevice::Text));
    EXPECT_EQ(QString::fromUtf8(file.readAll()), dumpText(*page().dump()));
}

TEST_F(ThreadsPageTest, ComparingTwoDumpsLeavesWhatHasNotMoved)
{
    openRealBook();
    jam(services().runtime.cpu, 2);
    go("threads");
    ASSERT_TRUE(takesDump());
    const QString first = page().dump()->key;
    clock.advance(std::chrono::seconds(1));
    ASSERT_TRUE(takesDump());
    ASSERT_TRUE(eventuallyOnScreen([this] { return driver.find("compareDump").isEnabled(); }));
    driver.choose("compareDump", first);
    ASSERT_TRUE(says("dumpVerdict", "some work did not move"));
    EXPECT_EQ(filtered(*page().dump(), {.executor = "cpu"}).queuedCount(), 2);
    driver.choose("dumpExecutor", "cpu");
    EXPECT_THAT(driver.text("stack"), mentions("stuck.task"));
    driver.choose("compareDump", {});
    EXPECT_TRUE(says("dumpVerdict", "Taken by the operator"));
}

TEST_F(ThreadsPageTest, AKeptDumpOpensFromTheListAndFromALinkAfterARestart)
{
    openRealBook();
    const QString key = finish(services().dumps.takeAndKeep("The queue is nearly full."));
    driver.click("closeBook");
    ASSERT_TRUE(appears("recentBook1"));
    driver.click("recentBook1");
    ASSERT_TRUE(appears("workspace"));

    auto& workspace = driver.find<Workspace>("workspace");
    workspace.go("threads", {{"dump", "lost"}});
    EXPECT_TRUE(says("banner", "No dump or crash is kept as lost"));
    driver.find<QTabWidget>("threadTabs").setCurrentIndex(2);
    // An alert of this machine's, such as low disk, may have taken one too.
    ASSERT_TRUE(eventuallyOnScreen([this] { return driver.rowCount("keptDumps") > 0; }));
    driver.find<TablePanel>("keptDumps").select(key);
    driver.click("openDump");
    EXPECT_TRUE(says("dumpVerdict", "The queue is nearly full."));

    ASSERT_TRUE(takesDump());
    go("overview");
    workspace.go("threads", {{"dump", key}});
    EXPECT_TRUE(says("dumpVerdict", "The queue is nearly full."));
}

TEST_F(ThreadsPageTest, ACrashOpensWithItsStack)
{
    openRealBook();
    const StackFrame frame{.function = "diwan::postToLedger", .file = "services/ledger/journal.cpp", .line = 7};
    services().recorder.keep(
        recordOfDump({.takenAt = clock.wallTime(),
                      .hasStacks = true,
                      .threads = {{.name = "db-task-1", .state = ThreadState::Crashed, .stack = {frame}}},
                      .key = "c1",
                      .reason = "Diwan crashed.",
                      .crashCause = "SIGSEGV"},
                     true));
    driver.find<Workspace>("workspace").go("threads", {{"crash", "c1"}});
    ASSERT_TRUE(says("dumpVerdict", "Diwan crashed."));
    EXPECT_THAT(driver.text("stack"), testing::AllOf(mentions("SIGSEGV"), mentions("at diwan::postToLedger")));
    EXPECT_FALSE(driver.shows("dumpFilter"));
}

TEST_F(ThreadsPageTest, TheTimelineHasALaneForEachThreadWithItsStateInWords)
{
    openRealBook();
    jam(services().runtime.cpu, 0);
    go("threads");
    filterBy("timelineFilter", "cpu");
    ASSERT_TRUE(hasRows("timelineTable", services().runtime.cpu.options().threads.core));
    EXPECT_EQ(driver.cell("timelineTable", 0, 0), "cpu-task-1");
    EXPECT_THAT(driver.cell("timelineTable", 0, 2), testing::AnyOf(mentions("Blocked"), mentions("Running")));
    EXPECT_EQ(driver.unnamedControls(), QStringList());
}

} // namespace diwan
