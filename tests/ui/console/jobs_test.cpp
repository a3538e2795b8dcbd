#include "tests/ui/console/console_fixture.h"

#include "services/storage/sqlite/sqlite_connection.h"
#include "services/zakat/run_service.h"
#include "tests/support/conditions.h"

#include <QTabWidget>

namespace diwan {

class JobsPageTest : public ConsoleTest {
protected:
    /// Leaves job 1 as a crash would, after 1,000 of its 1,501 rows.
    void interruptAnImport()
    {
        Institution::createBook(bookPath, {"Test Trust", "USD", false}, clock);
        SqliteConnection outsider(bookPath, Connection::Access::Write);
        outsider.run("CREATE TRIGGER fault BEFORE UPDATE ON job_step WHEN NEW.reached > 1000 "
                     "BEGIN SELECT RAISE(ABORT, 'fault'); END");
        const QString file = write("gifts.csv", "donor,amount\nOmar,ten\n" + QString("Amina,2\n").repeated(1'500));
        cli({"donations", "import", file, "--skip-limit", "1"});
        outsider.run("DROP TRIGGER fault");
        outsider.run("UPDATE job SET state = 'running'");
        window.openBook(bookPath);
    }

    [[nodiscard]] bool newestJobIs(const QString& status)
    {
        return soon([&] { return driver.rowCount("jobTable") > 0 && driver.cell("jobTable", 0, 3) == status; });
    }
};

TEST_F(JobsPageTest, AfterACrashTheConsoleOffersToResume)
{
    interruptAnImport();
    ASSERT_TRUE(says("banner", "“Donation import: gifts.csv” was interrupted"));
    EXPECT_TRUE(says("attention", "Jobs left unfinished: 1"));
    driver.click("resumeInterrupted");
    ASSERT_TRUE(says("resumeDialog", "1,000 of 1,501 rows"));
    driver.click("submit");
    EXPECT_TRUE(announces("Rows imported: 1500 of 1501. Total: 3000.00 USD."));
    EXPECT_TRUE(newestJobIs("Completed"));
    go("overview");
    EXPECT_TRUE(soon([this] { return !driver.shows("unfinishedJobs"); }));
    EXPECT_FALSE(driver.shows("resumeInterrupted"));
}

TEST_F(JobsPageTest, AJobShowsItsStepsAndSkippedRowsAndCanBeAbandoned)
{
    interruptAnImport();
    ASSERT_TRUE(appears("unfinishedJobsAction"));
    driver.click("unfinishedJobsAction");
    ASSERT_TRUE(newestJobIs("Interrupted"));
    ASSERT_TRUE(hasRows("stepTable", 2));
    EXPECT_EQ(driver.cell("stepTable", 0, 1), "Completed");
    EXPECT_EQ(driver.cell("stepTable", 1, 3), "999");
    driver.find<QTabWidget>("jobDetailTabs").setCurrentIndex(1);
    ASSERT_TRUE(hasRows("skippedTable", 1));
    EXPECT_EQ(driver.cell("skippedTable", 0, 0), "2");
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());

    driver.click("abandonJob");
    driver.click("submit");
    EXPECT_TRUE(announces("Job 1 is abandoned"));
    EXPECT_TRUE(says("jobTable", "Nothing is left unfinished"));
}

TEST_F(JobsPageTest, ARunningJobShowsItsProgressAndCanBeStoppedAndResumed)
{
    openRealBook();
    QString rows = "account,balance,date\n";
    for (int number = 1; number <= 5'100; ++number)
        rows += QString("A-%1,9000,2026-05-31\n").arg(number);
    cli({"accounts", "import", write("accounts.csv", rows)});
    cli({"prices", "set", "gold", "100", "USD", "--per", "gram", "--date", "2026-06-14"});
    const Services& services = window.book()->services();
    const auto gate = std::make_shared<Gate>();
    const auto release = qScopeGuard([gate] { gate->open(); });
    services.runtime.cpu.resize({1, 1});
    services.runtime.cpu.spawn("hold", taskOf([gate] { gate->pass(); }), {}, CallContext::begin());
    ASSERT_TRUE(gate->isReachedBy(1));
    services.runtime.io.startAny("run", services.runs.run({}), CallContext::begin(), [](TaskFrame&) {});

    go("jobs");
    ASSERT_TRUE(says("running1Detail", "Assessing accounts · 0 of 5,100"));
    ASSERT_TRUE(soon([&services] { return services.runtime.cpu.meters().queued.value() > 0; }));
    driver.click("running1Stop");
    ASSERT_TRUE(says("running1Detail", "Stopping"));
    gate->open();
    ASSERT_TRUE(newestJobIs("Stopped"));
    driver.clickRow("jobTable", 0);
    driver.click("resumeJob");
    ASSERT_TRUE(says("resumeDialog", "5,000 of 5,100"));
    driver.click("submit");
    EXPECT_TRUE(announces("Holders assessed: 5100"));
}

TEST_F(JobsPageTest, AJobOfAnotherProcessShowsItsPaceAndTimeLeft)
{
    interruptAnImport();
    Runtime runtime(RuntimeOptions::forCores(1), clock);
    Book book(bookPath, runtime.database, clock);
    const auto stop = qScopeGuard([&runtime] { runtime.shutDown(); });
    const Claim claim = book.claims().take();
    runtime.io.blockingRun("test", book.write([&claim](Transaction& tx) {
        tx.execute("UPDATE job SET claim = ?", {*claim});
        tx.execute("UPDATE job_step SET per_second = 167");
    }));
    ASSERT_TRUE(appears("workspace"));
    go("jobs");
    EXPECT_TRUE(says("running1Detail", "Importing rows · 1,000 of 1,501 · 167 a second · 3 s left"));
}

} // namespace diwan
