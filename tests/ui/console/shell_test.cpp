#include "tests/ui/console/console_fixture.h"

#include "app/console/console_options.h"
#include "services/donations/donation_service.h"
#include "services/monitoring/dumps/dump_text.h"
#include "services/storage/sqlite/sqlite_connection.h"
#include "services/zakat/run_service.h"
#include "tests/support/conditions.h"
#include "tests/support/refusals.h"
#include "ui/shell/workspace.h"
#include "ui/threads/threads_page.h"
#include "ui/widgets/bar_chart.h"
#include "ui/widgets/time_chart.h"

#include "services/settings/settings_service.h"
#include <QJsonArray>
#include <QProcess>
#include <QStackedWidget>

namespace diwan {

class ShellTest : public ConsoleTest {
protected:
    void addAccountsAndPrice(int count) const
    {
        QString rows = "account,balance,date\n";
        for (int number = 1; number <= count; ++number)
            rows += QString("A-%1,9000,2026-05-31\n").arg(number);
        ASSERT_EQ(cli({"accounts", "import", write("accounts.csv", rows)})["imported"], count);
        cli({"prices", "set", "gold", "100", "USD", "--per", "gram", "--date", "2026-06-14"});
    }

    [[nodiscard]] qint64 highestOn(const QString& chart, qsizetype series) const
    {
        const QList<ChartPoint>& points = driver.find<TimeChart>(chart).points(series);
        return points.isEmpty() ? -1 : std::ranges::max(points, {}, &ChartPoint::value).value;
    }
};

TEST_F(ShellTest, ANewBookOpensAndIsRememberedWhenClosed)
{
    driver.click("newBook");
    fill({{"name", "Al Noor / Trust"}, {"operator", "Maryam"}, {"folder", folder.path()}});
    driver.click("submit");
    ASSERT_TRUE(says("bookName", "Al Noor / Trust"));
    EXPECT_TRUE(says("today", "15 Jun 2026 · 29 Dhu al-Hijjah 1447"));
    EXPECT_TRUE(QFile::exists(folder.filePath("Al-Noor-Trust.diwan")));

    driver.click("closeBook");
    ASSERT_TRUE(says("recentBook1", "Al-Noor-Trust.diwan"));
    driver.click("recentBook1");
    EXPECT_TRUE(says("operatorMenu", "Maryam"));
}

TEST_F(ShellTest, AFileThatIsNotABookIsNamedAndLeftAlone)
{
    const QString path = write("notes.diwan", "Just some notes");
    window.openBook(path);
    EXPECT_TRUE(says("welcome", "notes.diwan is not a Diwan book"));
    EXPECT_EQ(QFileInfo(path).size(), 15);
    EXPECT_TRUE(driver.shows("tryDemo"));
}

TEST_F(ShellTest, EveryPageFitsAndNamesItsControls)
{
    openDemo();
    ASSERT_TRUE(says("zakatDueTile", "Outstanding"));
    EXPECT_TRUE(driver.shows("demoBadge"));
    EXPECT_FALSE(window.book()->isTrafficOn());
    for (const QString& name : Workspace::pageNames()) {
        go(name);
        const QWidget* page = window.findChild<QStackedWidget*>("pages")->currentWidget();
        EXPECT_EQ(page->accessibleName(), driver.text(name + "Entry"));
        EXPECT_LE(page->minimumSizeHint().width(), page->width()) << name.toStdString();
        EXPECT_LE(page->minimumSizeHint().height(), page->height()) << name.toStdString();
        EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    }
}

TEST_F(ShellTest, AFigureOnTheOverviewOpensTheRowsBehindIt)
{
    openSandbox();
    cli({"donations", "add", "--donor", "Amina", "--amount", "5", "--date", "2026-06-01"});
    cli({"donations", "add", "--donor", "Omar", "--amount", "70", "--fund", "zakat", "--date", "2026-06-01"});
    ASSERT_TRUE(says("zakatHeldTile", "70.00 USD"));
    driver.click("zakatHeldTile");
    EXPECT_TRUE(says("donationTotals", "1 gift: 70.00 USD"));
}

TEST_F(ShellTest, ARunRaisesCpuOnItsChart)
{
    openRealBook();
    addAccountsAndPrice(1'200);
    go("executors");
    ASSERT_TRUE(soon([this] { return highestOn("cpuChart", 1) == 0; }));
    go("zakat");
    driver.click("runZakat");
    ASSERT_TRUE(appears("runForm"));
    driver.click("submit");
    ASSERT_TRUE(eventuallyOnScreen([this] { return driver.text("bannerText").contains("1,200 of 1,200"); }));
    go("executors");
    EXPECT_TRUE(soon([this] { return highestOn("cpuChart", 1) >= 1 && highestOn("cpuChart", 2) == 3; }));
}

TEST_F(ShellTest, ADumpDuringARunNamesItsChunksAndTheRunCanBeCancelled)
{
    openRealBook();
    addAccountsAndPrice(1'200);
    finish(services().settings.change({{"zakat.accounts_in_chunk", "1100"}}));
    Executor& cpu = window.book()->services().runtime.cpu;
    const auto gate = std::make_shared<Gate>();
    const auto release = qScopeGuard([gate] { gate->open(); });
    for (int thread = 0; thread < cpu.options().threads.max; ++thread)
        cpu.spawn("hold", taskOf([gate] { gate->pass(); }));
    ASSERT_TRUE(gate->isReachedBy(cpu.options().threads.max));
    go("zakat");
    driver.click("runZakat");
    ASSERT_TRUE(appears("runForm"));
    driver.click("submit");
    ASSERT_TRUE(soon([&cpu] { return cpu.meters().queued.value() == 3; }));

    go("threads");
    driver.click("takeDump");
    const auto& dump = driver.find<ThreadsPage>("threadsPage").dump();
    ASSERT_TRUE(soon([&dump] { return dump.has_value(); }));
    EXPECT_THAT(dumpText(*dump), testing::AllOf(mentions("zakat.chunk"), mentions("services/zakat/run_job.cpp")));

    ASSERT_TRUE(appears("job1Cancel"));
    driver.click("job1Cancel");
    gate->open();
    go("zakat");
    EXPECT_TRUE(announces("Job 2 was stopped"));
    EXPECT_EQ(cli({"zakat", "runs"})["runs"].toArray().at(0)["status"], "stopped");
}

TEST_F(ShellTest, TheAuditLogFollowsFiltersAndVerifies)
{
    openSandbox();
    go("audit");
    ASSERT_TRUE(hasRows("auditTable", 1));
    EXPECT_TRUE(soon([this] { return driver.find<BarChart>("auditChart").values(0).contains(1); }));
    cli({"donations", "add", "--donor", "Amina", "--amount", "5", "--date", "2026-06-01"});
    cli({"donations", "totals", "--operator", "stranger"});
    ASSERT_TRUE(hasRows("auditTable", 3));
    EXPECT_EQ(driver.cell("auditTable", 0, 2), "stranger");
    driver.choose("outcomeFilter", "denied");
    ASSERT_TRUE(hasRows("auditTable", 1));
    driver.clickRow("auditTable", 0);
    EXPECT_TRUE(says("entryCard", "Access denied"));
    driver.click("verify");
    EXPECT_TRUE(says("chainState", "Verified to entry 3"));

    SqliteConnection outsider(bookPath, Connection::Access::Write);
    outsider.run("DROP TRIGGER donation_no_update");
    outsider.run("UPDATE donation SET amount = 50");
    driver.click("verify");
    EXPECT_TRUE(says("chainState", "Broken at entry 2"));
    driver.click("checkBook");
    EXPECT_TRUE(announces("but its records come to -0.50 USD"));
    go("overview");
    EXPECT_TRUE(says("attention", "The book failed its check"));
}

TEST_F(ShellTest, ClosingUnderLoadDrainsTheWork)
{
    openSandbox();
    QString rows = "donor,amount,email\n";
    for (int number = 0; number < 1'500; ++number)
        rows += QString("Donor %1,2.00,d%1@example.org\n").arg(number);
    go("donations");
    driver.click("importDonations");
    ASSERT_TRUE(appears("importDialog"));
    driver.type("file", write("gifts.csv", rows));
    driver.click("charge");
    importOncePreviewSays("Each of these donors' cards will be charged.");
    const Services& services = window.book()->services();
    for (int number = 0; number < 100; ++number) {
        services.runtime.io.startAny("gift",
                                     services.donations.give({.donor = {"Amina"}, .amount = "1", .method = "card"}),
                                     CallContext::begin(), [](TaskFrame&) {});
    }
    ASSERT_TRUE(closeWindow());

    // Read directly: to open the book with diwan-cli would recover whatever had been left undone.
    SqliteConnection connection(bookPath, Connection::Access::Read);
    EXPECT_EQ(Reader(connection).integer("SELECT SUM(amount) FROM donation"), 310'000);
    EXPECT_EQ(Reader(connection).integer("SELECT COUNT(*) FROM notice WHERE status = 'sent'"), 1'500);
    EXPECT_EQ(cli({"sandbox", "charges"})["totals"].toObject()["USD"], "3100.00");
    EXPECT_EQ(cli({"check"})["ok"], true);
}

TEST_F(ShellTest, TheProgramTakesAScreenshotOfTheDemoAndLeavesASoundBook)
{
    QProcess program;
    program.start(DIWAN_WINDOW,
                  {bookPath, "--demo", "--page", "executors", "--theme", "dark", "--size", "1100x700", "--config",
                   folder.filePath("settings.toml"), "--screenshot", folder.filePath("shot.png"), "--after", "1"});
    ASSERT_TRUE(program.waitForFinished(200'000));
    EXPECT_EQ(program.exitStatus(), QProcess::NormalExit);
    EXPECT_EQ(program.exitCode(), 0) << program.readAllStandardError().toStdString();
    const QImage shot(folder.filePath("shot.png"));
    EXPECT_EQ(shot.size(), QSize(1100, 700));
    EXPECT_LT(shot.pixelColor(5, 500).lightness(), 60);
    EXPECT_EQ(cli({"check"})["ok"], true);
}

TEST(ConsoleOptions, BadValuesAreNamedTogether)
{
    const QString refusal =
        refusalOf([] { ConsoleOptions::parse({"diwan", "--page", "nowhere", "--size", "big"}, "1"); });
    EXPECT_THAT(refusal,
                testing::AllOf(mentions("--page \"nowhere\""), mentions("overview, donations"), mentions("--size")));
    EXPECT_EQ(errorOf([] { ConsoleOptions::parse({"diwan", "--colour"}, "1"); }).code(), "usage");
    EXPECT_EQ(ConsoleOptions::parse({"diwan", "--version"}, "1.2").answer, "diwan 1.2\n");
}

} // namespace diwan
