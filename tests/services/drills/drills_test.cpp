#include "services/drills/drill_words.h"
#include "services/gateways/sandbox.h"
#include "services/oversight/policy_service.h"
#include "services/settings/settings_service.h"
#include "tests/services/drills/drill_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

void expectPassed(const DrillStatus& status)
{
    EXPECT_EQ(status.stage, DrillStage::Passed) << progressOf(status).toStdString();
    EXPECT_TRUE(status.agreed.has_value());
    EXPECT_LT(status.raisedAt, status.clearedAt);
    EXPECT_THAT(progressOf(status), mentions("The books check"));
}

BreakerState breakerOf(const Services& services, const QString& name)
{
    const QList<OutsideServiceReport> all = services.policies.outsideServices();
    return std::ranges::find(all, name, &OutsideServiceReport::name)->status.breaker.state;
}

TEST_F(DrillTest, ARamadanRushNearlyFillsRequestsAndEveryDonorIsServed)
{
    openWithDrills();
    Executor& io = services().runtime.io;
    const qint64 usualRoom = io.options().maxInFlight;
    const DrillStatus status = rehearse(DrillKind::RamadanRush);
    expectPassed(status);
    EXPECT_THAT(alertsSoFar(), Contains(u"queue-near-bound io, cleared"));
    EXPECT_EQ(io.options().maxInFlight, usualRoom);
    EXPECT_EQ(io.meters().rejected, 0);
    EXPECT_GT(status.agreed.value().count, 80);
    EXPECT_EQ(number("SELECT COUNT(*) FROM donation"), status.agreed->count);
}

TEST_F(DrillTest, ASlowGatewayIsReportedWithThePaymentsThatWait)
{
    openWithDrills();
    const DrillStatus status = rehearse(DrillKind::SlowGateway);
    expectPassed(status);
    EXPECT_THAT(alertsSoFar(), Contains(u"slow-service gateway, cleared"));
    EXPECT_THAT(status.alert.value().message, mentions("none is lost"));
    EXPECT_EQ(services().sandbox->gatewayLine().fault().delay, Duration::zero());
    EXPECT_EQ(number("SELECT COUNT(*) FROM donation"), status.agreed.value().count);
}

TEST_F(DrillTest, AGatewayOutageOpensTheBreakerAndAllThatItTookIsRecordedAfterwards)
{
    openWithDrills();
    Started<DrillStatus> drill = start(drills->run(DrillKind::GatewayOutage));
    ASSERT_TRUE(reaches(DrillStage::Alerting));
    const qint64 taken = run(services().payments.sandboxCharges()).count;
    EXPECT_GT(taken, 0);
    EXPECT_EQ(donated(), "");

    const DrillStatus status = finish(std::move(drill));
    expectPassed(status);
    EXPECT_THAT(alertsSoFar(), Contains(u"open-breaker gateway, cleared"));
    EXPECT_GE(number("SELECT COUNT(*) FROM donation"), taken);
    EXPECT_EQ(number("SELECT COUNT(*) FROM payment_intent WHERE status = 'pending'"), 0);
    EXPECT_EQ(breakerOf(services(), "gateway"), BreakerState::Closed);
}

TEST_F(DrillTest, AMailOutageFailsReceiptsAndEveryOneLeavesAfterwards)
{
    openWithDrills();
    expectPassed(rehearse(DrillKind::MailOutage));
    EXPECT_THAT(alertsSoFar(), Contains(u"failed-notices, cleared"));
    EXPECT_GE(number("SELECT COUNT(*) FROM notice WHERE attempts > 1"), 3);
    EXPECT_EQ(rowsOf("SELECT DISTINCT status FROM notice"), QStringList{"sent"});
}

TEST_F(DrillTest, AYearEndRunKeepsTheQueueOfCalculationFullAndNothingIsRefused)
{
    options.showAlertFor = {};
    addAccounts(1'001);
    openWithDrills();
    Executor& cpu = services().runtime.cpu;
    const ExecutorOptions usual = cpu.options();
    expectPassed(rehearse(DrillKind::YearEndRun));
    EXPECT_THAT(alertsSoFar(), Contains(u"queue-near-bound cpu, cleared"));
    EXPECT_GT(cpu.meters().callerRuns, 0);
    EXPECT_EQ(cpu.meters().rejected, 0);
    EXPECT_EQ(cpu.options().threads.max, usual.threads.max);
    EXPECT_EQ(cpu.options().queueCapacity, usual.queueCapacity);
}

TEST_F(DrillTest, AStuckTaskIsNamedAndDumpedAndTheDrillLeavesAMarker)
{
    openWithDrills();
    const DrillStatus status = rehearse(DrillKind::StuckTask);
    expectPassed(status);
    EXPECT_THAT(alertsSoFar(), Contains(u"blocked-thread batch, cleared"));
    EXPECT_THAT(status.alert.value().message, mentions("drill.stuck-task"));
    EXPECT_FALSE(status.alert->dump.isEmpty());
    EXPECT_THAT(services().runtime.batch.tasks(), IsEmpty());

    const QList<FlightRecord> markers =
        services().monitor.blockingRun("test", services().recorder.list({.kinds = {RecordKind::Drill}}));
    ASSERT_EQ(markers.size(), 1);
    EXPECT_EQ(markers[0].title, "Drill: Stuck task");
    EXPECT_EQ(markers[0].until, status.endedAt);
    EXPECT_EQ(markers[0].facts["stage"].toString(), "passed");
}

TEST_F(DrillTest, StoppingAnOutageClosesTheBreakerAndStillSettlesAndChecks)
{
    settings.services["gateway"].breaker.openFor = 24h;
    openWithDrills();
    Started<DrillStatus> drill = start(drills->run(DrillKind::GatewayOutage));
    ASSERT_TRUE(reaches(DrillStage::Alerting));
    drills->stop();
    EXPECT_FALSE(services().sandbox->gatewayLine().fault().losesAnswers);

    const DrillStatus status = finish(std::move(drill));
    EXPECT_EQ(status.stage, DrillStage::Stopped) << progressOf(status).toStdString();
    EXPECT_GT(status.agreed.value().count, 0);
    EXPECT_EQ(breakerOf(services(), "gateway"), BreakerState::Closed);
}

TEST_F(DrillTest, OneRunsAtATimeAndClosingLetsGoOfItsThreadThoughNoTimePasses)
{
    openWithDrills();
    Started<DrillStatus> drill = start(drills->run(DrillKind::StuckTask));
    Executor& batch = services().runtime.batch;
    ASSERT_TRUE(eventually([&batch] { return batch.meters().active.value() == 1; }));
    EXPECT_EQ(errorFrom(drills->run(DrillKind::MailOutage)).code(), "drill-running");

    drills->close();
    EXPECT_THROW(drill.take(), Cancelled);
    EXPECT_THAT(batch.tasks(), IsEmpty());
    EXPECT_EQ(drills->latest().value().stage, DrillStage::Stopped);
    EXPECT_THROW(run(drills->run(DrillKind::MailOutage)), Cancelled);
}

TEST_F(DrillTest, LimitsThatTheOperatorSetsDuringADrillStand)
{
    openWithDrills();
    Started<DrillStatus> drill = start(drills->run(DrillKind::RamadanRush));
    Executor& io = services().runtime.io;
    ASSERT_TRUE(eventually([&] { return io.options().maxInFlight == options.roomInRush; }));
    run(services().settings.change({{"executors.io.tasks_in_flight", "50000"}}));
    drills->stop();
    EXPECT_EQ(finish(std::move(drill)).stage, DrillStage::Stopped);
    EXPECT_EQ(io.options().maxInFlight, 50'000);
}

TEST_F(DrillTest, ItFailsIfItsAlertNeverComes)
{
    settings.alerts.stuckAfter = 1h;
    options.patience = 10s;
    openWithDrills();
    const DrillStatus status = rehearse(DrillKind::StuckTask);
    EXPECT_EQ(status.stage, DrillStage::Failed);
    EXPECT_THAT(status.problems, ElementsAre(mentions("No alert was raised within 10 s")));
    EXPECT_THAT(services().runtime.batch.tasks(), IsEmpty());
}

TEST_F(DrillTest, ItFailsIfTheGatewayTookMoneyThatTheBookLacks)
{
    settings.sandbox = {};
    openWithDrills();
    run(services().sandbox->gateway().charge({"stray", Money::parse("25.00", Currency::parse("USD")), "ok"}));
    const DrillStatus status = rehearse(DrillKind::StuckTask);
    EXPECT_EQ(status.stage, DrillStage::Failed);
    EXPECT_THAT(status.problems, ElementsAre(mentions("The gateway took 25.00 USD, but the ledger holds nothing")));
    EXPECT_THAT(progressOf(status), Not(mentions("The books check")));
}

TEST_F(DrillTest, ItFailsIfTheBooksDoNotCheck)
{
    openWithDrills();
    tamper("UPDATE audit_entry SET operation = 'forged' WHERE id = 1");
    const DrillStatus status = rehearse(DrillKind::StuckTask);
    EXPECT_EQ(status.stage, DrillStage::Failed);
    EXPECT_FALSE(status.agreed.has_value());
}

TEST_F(DrillTest, TheDemosTrafficWaitsWhileItIsHeld)
{
    openWithDrills();
    const std::shared_ptr<void> held = demo->holdTraffic();
    run(demo->driveTraffic(Duration::zero()));
    EXPECT_EQ(donated(), "");
    EXPECT_TRUE(demo->isTrafficOn());
    EXPECT_TRUE(demo->isAtRest());
}

} // namespace
} // namespace diwan
