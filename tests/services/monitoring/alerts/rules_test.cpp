#include "services/monitoring/alerts/rules.h"
#include "services/monitoring/alerts/waking_time.h"
#include "tests/support/printers.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

class AlertRulesTest : public testing::Test {
protected:
    AlertRulesTest()
    {
        now.executors = {{.options = {.name = "database", .threads = {2, 2}, .maxInFlight = 100}}};
        now.services = {{.name = "gateway", .title = "Card gateway"}, {.name = "mail", .title = "Mail"}};
        before = now;
        now.at += 1s;
    }

    [[nodiscard]] QList<Finding> findings() const { return allFindings({now, before, settings, raised}); }
    [[nodiscard]] QString kinds() const
    {
        QStringList found;
        for (const Finding& finding : findings())
            found += codeOf(finding.trouble.kind);
        return found.join(u' ');
    }
    ExecutorReading& pool() { return now.executors.first(); }
    CallTimes& calls(qsizetype service = 0) { return now.services[service].status.breaker.times; }

    Settings settings = Settings::defaults();
    Readings now;
    Readings before;
    QList<Trouble> raised;
};

TEST_F(AlertRulesTest, ALongCalculationIsNotStuckUntilItOutlastsEveryTimeLimit)
{
    pool().queued = before.executors[0].queued = 5;
    pool().held = {{"check", 2min, true}};
    EXPECT_EQ(kinds(), "");
    pool().held[0].held = 3min;
    EXPECT_EQ(kinds(), "stalled-pool blocked-thread");
    EXPECT_THAT(findings().last().message, mentions("running for 3 min without an end"));
}

TEST_F(AlertRulesTest, AStuckWriterIsCriticalAndExplainsTheCallsThatWaitForIt)
{
    pool().held = {{"book.commit", 4s, false}};
    ASSERT_EQ(kinds(), "blocked-thread");
    EXPECT_EQ(findings()[0].severity, Severity::Critical);
    EXPECT_EQ(findings()[0].headline, "The book cannot be written");
    EXPECT_TRUE(findings()[0].explains.contains(Trouble{AlertKind::SlowService, "mail"}));
}

TEST_F(AlertRulesTest, AQueueThatHoversAtItsThresholdHasToFallWellBelowIt)
{
    pool().inFlight = 79;
    EXPECT_EQ(kinds(), "");
    pool().inFlight = 80;
    EXPECT_EQ(kinds(), "queue-near-bound");
    raised = {{AlertKind::QueueNearBound, "database"}};
    pool().inFlight = 60;
    EXPECT_EQ(kinds(), "queue-near-bound");
    pool().inFlight = 59;
    EXPECT_EQ(kinds(), "");
}

TEST_F(AlertRulesTest, OneSlowCallAmongQuickOnesIsNoSlowService)
{
    calls().underWay = {20s};
    calls().ended = {{100ms, 15s}, {100ms, 10s}};
    EXPECT_EQ(kinds(), "");
    calls().ended.clear();
    EXPECT_EQ(kinds(), "slow-service");
    calls().underWay = {3s};
    EXPECT_EQ(kinds(), "");
}

TEST_F(AlertRulesTest, ServicesThatAreSlowTogetherPointToTheConnection)
{
    calls(0).underWay = calls(1).underWay = {5s, 3s};
    ASSERT_EQ(kinds(), "slow-service");
    EXPECT_THAT(findings()[0].message, mentions("Also slow: Mail, so the cause may be this computer"));
}

TEST_F(AlertRulesTest, MailThatWaitsBehindAnImportIsNotBlamedForIt)
{
    calls(1).underWay = {5s, 3s};
    EXPECT_EQ(kinds(), "slow-service");
    now.isBookBusy = true;
    EXPECT_EQ(kinds(), "");
    calls(1).underWay = {12s, 11s};
    EXPECT_EQ(kinds(), "slow-service");
}

TEST_F(AlertRulesTest, AnOldCountOfWaitingPaymentsIsNotGivenAsTheTrueOne)
{
    calls().underWay = {5s};
    now.book = BookReading{.at = now.at, .pendingPayments = 1'412};
    EXPECT_THAT(findings().value(0).message, mentions("1,412 card payments are waiting; none is lost."));
    now.at += 11s;
    EXPECT_THAT(findings().value(0).message, testing::Not(mentions("412")));
}

TEST_F(AlertRulesTest, AServiceThatWasDownIsNotTakenToBeBackJustBecauseItsRestIsOver)
{
    raised = {{AlertKind::OpenBreaker, "mail"}};
    BreakerStatus& breaker = now.services[1].status.breaker;
    breaker = {.state = BreakerState::HalfOpen, .times = {.ended = {{100ms, 90s}}}};
    EXPECT_EQ(kinds(), "open-breaker");
    breaker.calls = 1;
    EXPECT_EQ(kinds(), "");
    breaker = {.state = BreakerState::HalfOpen, .times = {.ended = {{100ms, 3min}}}};
    EXPECT_EQ(kinds(), "");
}

TEST_F(AlertRulesTest, AFullDiskIsCriticalAndExplainsTheRecorder)
{
    now.freeBytes = 400'000'000;
    ASSERT_EQ(kinds(), "low-disk");
    EXPECT_EQ(findings()[0].severity, Severity::Warning);
    now.freeBytes = 1'000'000;
    EXPECT_EQ(findings()[0].severity, Severity::Critical);
    EXPECT_TRUE(findings()[0].explains.contains(Trouble{AlertKind::NotRecording}));
    settings.alerts.lowDiskMb = 0;
    EXPECT_EQ(kinds(), "");
}

TEST(WakingTimeTest, OnlyALongGapBetweenBeatsIsLeftOut)
{
    const Instant start;
    WakingTime time;
    time.beat(start);
    time.beat(start + 5s);
    time.beat(start + 8h);
    EXPECT_EQ(time.between(start, start + 5s), 5s);
    EXPECT_EQ(time.between(start, start + 8h + 2s), 8s);
    EXPECT_EQ(time.between(start + 7h, start + 8h), 0s);
}

} // namespace
} // namespace diwan
