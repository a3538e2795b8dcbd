#include "services/jobs/job_service.h"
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

    /// Leaves run 1 stopped after its first chunk, and gives its job.
    JobId stopAfterFirstChunk()
    {
        importTwoChunks();
        auto call = startHeldRun();
        const JobId job{services().jobs.running().at(0).record};
        run(services().jobHistory.stop(job));
        gate.open();
        EXPECT_EQ(errorOf([&call] { call.take(); }).code(), "cancelled");
        EXPECT_EQ(resultsStored(), "1667|1667");
        return job;
    }

    QString resultsStored() { return rowsOf("SELECT COUNT(*), COUNT(DISTINCT holder_id) FROM zakat_result").first(); }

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
    for (const ListedResult& row : run(services().runs.results({}, {.show = "liable"}, {})).page.rows)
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
    EXPECT_THAT(taskNames(services().runtime.batch), Contains(QString("zakat.run chunk 0/5100")));
    EXPECT_THAT(taskNames(services().runtime.cpu), Contains(mentions("zakat.chunk")));
    EXPECT_EQ(services().jobs.running().at(0).total, 5'100);
    EXPECT_EQ(run(services().runs.runs({})).rows.at(0).status, RunStatus::Running);
    gate.open();
    EXPECT_EQ(call.take().status, RunStatus::Draft);
    EXPECT_TRUE(services().jobs.running().empty());
}

TEST_F(ZakatRunTest, AStoppedRunHasNoResults)
{
    stopAfterFirstChunk();
    EXPECT_THAT(errorFrom(services().runs.results({1}, {}, {})).message(), mentions("stopped"));
    EXPECT_FALSE(run(services().runs.latest()));
}

TEST_F(ZakatRunTest, RunningAgainResumesAnUnfinishedRunAndThenStartsANewOne)
{
    stopAfterFirstChunk();
    const ZakatRun resumed = run(services().runs.run({}));
    EXPECT_EQ(resumed.id, RunId{1});
    EXPECT_TRUE(resumed.wasResumed);
    EXPECT_FALSE(resumed.isOutdated);
    EXPECT_EQ(resumed.assessed, 1'700);
    EXPECT_EQ(textOf(resumed.due), "382500.00 USD");
    EXPECT_EQ(resultsStored(), "1700|1700");
    EXPECT_EQ(run(services().runs.run({})).id, RunId{2});
}

TEST_F(ZakatRunTest, AResumedRunKeepsItsFirstPriceAndSaysThatThereIsANewOne)
{
    const JobId job = stopAfterFirstChunk();
    setGold("500");
    reopen();
    EXPECT_THAT(run(services().jobHistory.resume(job)).message, mentions("Run again"));
    const ZakatRun done = run(services().runs.latest()).value();
    EXPECT_TRUE(done.isOutdated);
    EXPECT_EQ(textOf(done.due), "382500.00 USD");
}

TEST_F(ZakatRunTest, AResumedRunKeepsItsFirstBalancesAndSaysThatThereAreNewOnes)
{
    stopAfterFirstChunk();
    importAccounts("A-5099,Holder,H1700,USD,999999,2026-06-01\nB-1,Newcomer,,USD,999999,2026-06-01\n");
    const ZakatRun done = run(services().runs.run({}));
    EXPECT_TRUE(done.isOutdated);
    EXPECT_EQ(textOf(done.due), "382500.00 USD");
}

TEST_F(ZakatRunTest, AResumedRunKeepsItsPolicyAndTheHoldersThatItsAccountsHad)
{
    const JobId job = stopAfterFirstChunk();
    importAccounts("A-0,Holder,H1700,USD,3000,2026-05-31\nA-5099,Holder,H1,USD,3000,2026-05-31\n"
                   "A-5096,Holder,H9999,USD,3000,2026-05-31\n");
    run(services().zakatPolicies.save({"standard", {{{"rate", "10"}}}}));
    run(services().jobHistory.resume(job));
    const ZakatRun done = run(services().runs.latest()).value();
    EXPECT_TRUE(done.isOutdated);
    EXPECT_EQ(textOf(done.due), "382500.00 USD");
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

TEST_F(ZakatRunTest, ARunWhoseProcessIsGoneShowsAsInterrupted)
{
    stopAfterFirstChunk();
    std::ignore = rowsOf("UPDATE job SET state = 'running', claim = '99999:1' WHERE state = 'stopped'");
    EXPECT_EQ(run(services().runs.runs({})).rows.at(0).status, RunStatus::Interrupted);
}

} // namespace
} // namespace diwan
