#include "tests/services/zakat/zakat_fixture.h"

namespace diwan {
namespace {

class ZakatRunTest : public ZakatTest {
protected:
    /// Two chunks: 1,700 holders with three accounts of 3,000 each, which reach the nisab only together.
    void importTwoChunks()
    {
        QString rows;
        for (int index = 0; index < 5'100; ++index)
            rows += QString("A-%1,Holder,H%2,USD,3000,2026-05-31\n").arg(index).arg(index / 3 + 1);
        importAccounts(rows);
    }

    /// Gives a run whose first chunk has read its accounts, and waits for `cpu` until the gate is opened.
    Started<ZakatRun> startHeldRun()
    {
        Executor& cpu = services().runtime.cpu;
        cpu.resize({1, 1});
        cpu.spawn("hold", taskOf([this] { gate.pass(); }), {}, CallContext::begin());
        EXPECT_TRUE(gate.isReachedBy(1));
        auto started = start(services().runs.run({}));
        EXPECT_TRUE(eventually([&cpu] { return cpu.meters().queued.value() > 0; }));
        return started;
    }

    static QStringList taskNames(const Executor& executor)
    {
        QStringList names;
        for (const TaskSnapshot& task : executor.tasks())
            names += task.name;
        return names;
    }
};

TEST_F(ZakatRunTest, ARunAssessesEveryHolderAtThePriceOfAnOunce)
{
    run(services().prices.import(
        {{writeFile("gold.csv", "Date,Price\n2026-05,4100\n2026-06,4228\n")}, "gold", "troy-ounce"}));
    importAccounts(
        "S-1,Hana,,USD,11554.34,2026-05-29\nS-2,Musa,,USD,11554.33,2026-05-29\n"
        "S-3,Dina,,USD,100000.20,2026-05-29\nS-4,Zayd,,USD,-1,2026-05-29\nS-5,Later,,USD,90000,2026-06-04\n");
    const ZakatRun done = run(services().runs.run("2026-06-03"));
    EXPECT_EQ(done.assessed, 4);
    EXPECT_EQ(done.liable, 2);
    EXPECT_EQ(textOf(done.due), "2788.87 USD");
    QStringList liable;
    for (const ListedResult& row : run(services().runs.results({}, {.isLiableOnly = true}, {})).page.rows)
        liable += row.holder + u' ' + row.assessment.nisab.toString() + u' ' + row.assessment.due.toString();
    EXPECT_EQ(liable, (QStringList{"Hana 11554.34 288.86", "Dina 11554.34 2500.01"}));
}

TEST_F(ZakatRunTest, ARunIsNotStartedWhileAnyCurrencyHasNoPrice)
{
    importAccounts("A-1,Hana,,MYR,90000,2026-05-31\nA-2,Musa,,KWD,9000,2026-05-31\nA-3,Dina,,USD,1,2026-05-31\n");
    EXPECT_THAT(errorFrom(services().runs.run({})).message(),
                AllOf(mentions("MYR"), mentions("KWD"), mentions("2026-06-15")));
    EXPECT_EQ(run(services().runs.runs({})).total, 0);
}

TEST_F(ZakatRunTest, AChunkNeverSplitsAHolder)
{
    importTwoChunks();
    const ZakatRun done = run(services().runs.run({}));
    EXPECT_EQ(done.assessed, 1'700);
    EXPECT_EQ(textOf(done.due), "382500.00 USD");
    EXPECT_EQ(rowsOf("SELECT COUNT(*) FROM audit_entry WHERE operation = 'zakat.chunk'"), QStringList{"2"});
}

TEST_F(ZakatRunTest, ChunksRunOnBatchAndCpuAndShowProgress)
{
    importTwoChunks();
    auto call = startHeldRun();
    EXPECT_THAT(taskNames(services().runtime.batch), Contains(QString("zakat.chunk 1/2")));
    EXPECT_THAT(taskNames(services().runtime.cpu), Contains(mentions("zakat.chunk 1/2 part")));
    EXPECT_EQ(services().jobs.running().at(0).total, 5'100);
    EXPECT_EQ(run(services().runs.runs({})).rows.at(0).status, RunStatus::Running);
    gate.open();
    EXPECT_EQ(call.take().status, RunStatus::Draft);
    EXPECT_TRUE(services().jobs.running().empty());
}

TEST_F(ZakatRunTest, ACancelledRunHasNoResults)
{
    importTwoChunks();
    auto call = startHeldRun();
    services().jobs.cancel(services().jobs.running().at(0).id);
    gate.open();
    EXPECT_EQ(errorOf([&call] { call.take(); }).code(), "cancelled");
    EXPECT_THAT(errorFrom(services().runs.results({1}, {}, {})).message(), mentions("cancelled"));
    EXPECT_FALSE(run(services().runs.latest()));
}

TEST_F(ZakatRunTest, ARunDoesNotSeeBalancesOrPricesThatComeWhileItRuns)
{
    importTwoChunks();
    auto call = startHeldRun();
    importAccounts("A-5099,Holder,H1700,USD,999999,2026-06-01\n");
    setGold("500");
    gate.open();
    EXPECT_EQ(textOf(call.take().due), "382500.00 USD");
}

TEST_F(ZakatRunTest, ARunIsRefusedIfAccountsSwapHoldersWhileItRuns)
{
    importTwoChunks();
    auto call = startHeldRun();
    importAccounts("A-0,Holder,H1700,USD,3000,2026-05-31\nA-5099,Holder,H1,USD,3000,2026-05-31\n");
    gate.open();
    EXPECT_EQ(errorOf([&call] { call.take(); }).code(), "accounts-changed");
}

TEST_F(ZakatRunTest, ARunWhoseProcessIsGoneShowsAsInterrupted)
{
    std::ignore = rowsOf(
        "INSERT INTO zakat_run VALUES (1, '2026-06-01', '{}', '2026-06-01T00:00:00.000Z', 'running', '99999:1')");
    EXPECT_EQ(run(services().runs.runs({})).rows.at(0).status, RunStatus::Interrupted);
}

} // namespace
} // namespace diwan
