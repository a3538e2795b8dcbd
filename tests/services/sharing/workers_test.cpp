#include "services/contracts/collection_service.h"
#include "services/donations/recurring_service.h"
#include "services/jobs/job_service.h"
#include "services/schedules/schedule_service.h"
#include "tests/services/contracts/contract_fixture.h"
#include "tests/services/sharing/two_desks.h"
#include "tests/services/zakat/zakat_fixture.h"

namespace diwan {
namespace {

constexpr std::chrono::milliseconds tick{100};

/// 1,000 holders, who owe 250 dollars each, in ten chunks.
class SharedRunTest : public WithSecondDesk<ZakatTest> {
protected:
    void SetUp() override
    {
        settings.accountsInChunk = 100;
        reopen();
        ZakatTest::SetUp();
        QString rows;
        for (int index = 1; index <= 1'000; ++index)
            rows += QString("A-%1,Holder,H%1,USD,10000,2026-05-31\n").arg(index);
        importAccounts(rows);
    }

    /// Its next chunk is claimed and read, and then waits until the gate is opened.
    static void holdCpu(const Services& desk, Gate& itsGate)
    {
        desk.runtime.cpu.resize({1, 1});
        desk.runtime.cpu.spawn("hold", taskOf([&itsGate] { itsGate.pass(); }), {}, CallContext::begin());
        ASSERT_TRUE(itsGate.isReachedBy(1));
    }
    [[nodiscard]] bool holdsChunk(const Services& desk)
    {
        return asTimePasses([&desk] { return desk.runtime.cpu.meters().queued.value() > 0; }, tick);
    }
    /// A run at that desk, which holds its first chunk until `gate` is opened.
    Started<ZakatRun> startHeldRun(const Services& desk)
    {
        holdCpu(desk, gate);
        Started<ZakatRun> started = startOn(desk, desk.runs.run({}));
        if (!holdsChunk(desk))
            throw std::runtime_error("The run took no chunk");
        return started;
    }
    [[nodiscard]] bool comesToHave(int results, Duration step = tick)
    {
        return asTimePasses([&] { return rowsOf("SELECT COUNT(*) FROM zakat_result").first().toInt() == results; },
                            step);
    }

    void expectEachHolderOnce()
    {
        ASSERT_TRUE(asTimePasses([this] { return run(services().runs.latest()).has_value(); }, tick));
        EXPECT_EQ(textOf(run(services().runs.find({})).due), "250000.00 USD");
        EXPECT_THAT(rowsOf("SELECT COUNT(*), COUNT(DISTINCT holder_id) FROM zakat_result"), ElementsAre(u"1000|1000"));
        EXPECT_THAT(rowsOf("SELECT * FROM job_chunk"), IsEmpty());
    }

    Gate workersGate;
};

TEST_F(SharedRunTest, AWorkerTakesTheChunksThatTheStarterHasNotReached)
{
    auto started = startHeldRun(services());
    openSecond();
    second->lendAHand();
    ASSERT_TRUE(comesToHave(900));
    gate.open();
    EXPECT_EQ(started.take().assessed, 1'000);
    expectEachHolderOnce();
    EXPECT_EQ(run(services().runs.results({}, {}, {})).page.rows.first().identity.right(2).toUpper(), "H1");
}

TEST_F(SharedRunTest, AChunkIsTakenFromAWorkerThatStandsStillWhichThenWritesNothing)
{
    auto started = startHeldRun(services());
    holdCpu(openSecond(), workersGate);
    second->lendAHand();
    ASSERT_TRUE(holdsChunk(second->services()));
    gate.open();
    EXPECT_TRUE(asTimePasses([&] { return started.hasEnded(); }, tick));
    workersGate.open();
    second.reset();
    expectEachHolderOnce();
}

TEST_F(SharedRunTest, AWorkerFinishesTheRunOfADeskThatIsCutOffWhichIsThenToldSo)
{
    ONLY_ON_A_SERVER();
    Relay relay(path);
    auto started = startHeldRun(openSecond(relay.address()));
    cutOff(relay);
    institution->lendAHand();
    ASSERT_TRUE(comesToHave(1'000));
    expectEachHolderOnce();

    relay.mend();
    gate.open();
    EXPECT_EQ(errorOf([&] { started.take(); }).code(), "job-taken-over");
    second.reset();
    expectEachHolderOnce();
    EXPECT_THAT(rowsOf("SELECT state, attempts, operator FROM job WHERE kind = 'zakat.run'"),
                ElementsAre(u"completed|2|admin"));
}

TEST_F(SharedRunTest, ARunGoesOnThoughTheCommitOfAChunkIsLost)
{
    ONLY_ON_A_SERVER();
    Relay relay(path);
    auto started = startHeldRun(openSecond(relay.address()));
    relay.loss = Relay::Loss::OfNextCommit;
    gate.open();
    EXPECT_EQ(started.take().assessed, 1'000);
    EXPECT_EQ(relay.loss, Relay::Loss::None);
    expectEachHolderOnce();
}

TEST_F(SharedRunTest, ALongRunWorksAtSeveralChunksAtOnce)
{
    settings.accountsInChunk = 10;
    reopen();
    holdCpu(services(), gate);
    auto started = start(services().runs.run({}));
    ASSERT_TRUE(eventually([this] { return rowsOf("SELECT * FROM job_chunk").size() == 3; }));
    gate.open();
    EXPECT_EQ(started.take().assessed, 1'000);
    expectEachHolderOnce();
}

TEST_F(SharedRunTest, AWorkerLeavesARunThatAnOperatorStopped)
{
    auto started = startHeldRun(services());
    holdCpu(openSecond(), workersGate);
    second->lendAHand();
    ASSERT_TRUE(holdsChunk(second->services()));
    run(services().jobHistory.stop({services().jobs.running().at(0).record}));
    gate.open();
    workersGate.open();
    EXPECT_EQ(errorOf([&] { started.take(); }).code(), "cancelled");
    EXPECT_TRUE(eventually([this] { return second->services().jobs.running().empty(); }));
    EXPECT_THAT(rowsOf("SELECT COUNT(*) FROM zakat_result"), ElementsAre(u"200"));
    second.reset();
    draft();
    expectEachHolderOnce();
}

class SharedCollectionTest : public WithSecondDesk<ContractFixture> {
protected:
    /// The first desk's charges wait for their turn, without holding a thread.
    void holdFirstDesksCharges()
    {
        Executor& api = services().runtime.externalApi;
        api.resize({2, 2}); // One of them is the writer of the sandbox's own gateway.
        api.spawn("hold", taskOf([this] { gate.pass(); }), {}, CallContext::begin());
        ASSERT_TRUE(gate.isReachedBy(1));
    }
    int count(const QString& rows) { return rowsOf("SELECT COUNT(*) FROM " + rows).first().toInt(); }
};

TEST_F(SharedCollectionTest, AWorkerCollectsTheInstalmentsThatTheStarterHasNotReached)
{
    for (int index = 0; index < 102; ++index) {
        sell(oneYear("M-" + QString::number(index)));
        run(services().collections.saveCard("M-" + QString::number(index), "ok"));
    }
    holdFirstDesksCharges();
    auto started = start(services().collections.collect());
    ASSERT_TRUE(eventually([&] { return count("payment_intent") == 100; }));
    openSecond();
    second->lendAHand();
    ASSERT_TRUE(eventually([&] { return count("job_step WHERE written = 2") == 1; }));
    gate.open();
    EXPECT_EQ(started.take().collected, 102);
    EXPECT_EQ(gateway.calls, 102);
}

TEST_F(SharedCollectionTest, AWorkerJoinsInWithRecurringGiftsThatAreBeingCollected)
{
    const auto pledge = [this](const QString& name) {
        run(services().recurring.add({.donor = {name}, .amount = "10", .card = "ok", .times = "1"}));
    };
    pledge("Amina");
    holdFirstDesksCharges();
    auto started = start(services().schedules.run("recurring.collect"));
    ASSERT_TRUE(eventually([&] { return count("payment_intent") == 1; }));
    pledge("Yusuf");
    openSecond();
    second->lendAHand();
    ASSERT_TRUE(eventually([&] { return count("donation") == 1; }));
    gate.open();
    started.take();
    EXPECT_EQ(donated(), "20.00 USD");
    EXPECT_EQ(gateway.calls, 2);
}

} // namespace
} // namespace diwan
