#include "services/notices/notice_service.h"
#include "tests/services/monitoring/alerts/alerts_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

TEST_F(AlertsTest, OrdinaryWorkRaisesNothing)
{
    for (int second = 0; second < 10; ++second) {
        run(giveByCard());
        rounds();
    }
    EXPECT_TRUE(listed().isEmpty());
}

TEST_F(AlertsTest, ASlowGatewaySaysSinceWhenAndHowManyPaymentsWait)
{
    outside.reset();
    settings.sandbox.latencyMs = 50'000;
    reopen();
    std::array gifts{start(giveByCard()), start(giveByCard()), start(giveByCard())};
    ASSERT_TRUE(eventually([this] { return services().policies.outsideServices().first().status.inFlight == 3; }));
    const Alert alert = raised(AlertKind::SlowService, "3 card payments");
    EXPECT_THAT(alert.message,
                mentions("The card gateway has been slow since 12:00. 3 card payments are waiting; none is lost."));
    EXPECT_THAT(alert.nextStep, mentions("Do not charge a card again"));
    EXPECT_TRUE(hasDump(alert));
    expectToClear(alert);
    for (Started<Receipt>& gift : gifts)
        gift.take();
    EXPECT_EQ(donated(), "75.00 USD");
}

TEST_F(AlertsTest, AnOpenBreakerIsCriticalAndIsAnnouncedBothWays)
{
    settings.services["gateway"].breaker.minimumCalls = 2;
    settings.services["gateway"].breaker.openFor = 1h;
    reopen();
    Recorder heard;
    const auto listening = services().events.subscribe<AlertChanged>(
        [&heard](const AlertChanged& change) { heard.note(change.alert.isActive() ? "raised" : "cleared"); });
    gateway.refusesCharges = true;
    start(giveByCard()).outcome.wait();
    const Alert alert = raised(AlertKind::OpenBreaker);
    EXPECT_EQ(alert.severity, Severity::Critical);
    EXPECT_THAT(alert.message, AllOf(mentions("The card gateway has been down since 12:00."),
                                     mentions("100 % of its last calls failed")));
    run(services().policies.resetBreaker("gateway"));
    expectToClear(alert);
    EXPECT_THAT(heard.events(), ElementsAre("raised", "cleared"));
}

TEST_F(AlertsTest, MessagesThatFailInARowAreCountedUntilOneLeaves)
{
    mailer.isDown = true;
    const auto failOneMore = [this](const QString& total) {
        run(services().donations.give({.donor = {"Amina", "amina@example.org"}, .amount = "25"}));
        EXPECT_TRUE(
            eventually([&] { return rowsOf("SELECT COUNT(*) FROM notice WHERE status = 'failed'")[0] == total; }));
    };
    failOneMore("1");
    failOneMore("2");
    rounds(5);
    EXPECT_TRUE(active().isEmpty());
    failOneMore("3");
    const Alert alert = raised(AlertKind::FailedNotices);
    EXPECT_THAT(alert.message, AllOf(mentions("E-mails have been failing"), mentions("3 messages have not left")));
    mailer.isDown = false;
    run(services().notices.retry({1}));
    expectToClear(alert);
}

TEST_F(AlertsTest, ABreakerOnTrialDoesNotPromiseThatNoCardIsCharged)
{
    settings.services["gateway"].breaker.minimumCalls = 2;
    settings.services["gateway"].breaker.openFor = 20s;
    reopen();
    gateway.refusesCharges = true;
    start(giveByCard()).outcome.wait();
    EXPECT_THAT(raised(AlertKind::OpenBreaker).message, mentions("no money taken"));
    EXPECT_THAT(raised(AlertKind::OpenBreaker, "A new card may be charged").message, Not(mentions("no money taken")));
}

TEST_F(AlertsTest, OldFailuresOfSmsStayQuietHoweverManyEmailsFollow)
{
    const auto giveAndWaitFor = [this](const QString& status, const QString& total) {
        run(services().donations.give({.donor = {.name = "Amina", .phone = "+60123456789"}, .amount = "25"}));
        EXPECT_TRUE(eventually(
            [&] { return rowsOf("SELECT COUNT(*) FROM notice WHERE status = '" + status + "'")[0] == total; }));
    };
    settings.services["sms"].breaker.minimumCalls = 1'000;
    reopen();
    sms.isDown = true;
    for (const QString& total : QStringList{"1", "2", "3"})
        giveAndWaitFor("failed", total);
    sms.isDown = false;
    giveAndWaitFor("sent", "1");
    std::ignore =
        rowsOf("CREATE TABLE mail AS WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 1100) "
               "SELECT notice.* FROM notice, n WHERE status = 'sent'");
    std::ignore = rowsOf("UPDATE mail SET id = NULL, channel = 'email'");
    std::ignore = rowsOf("INSERT INTO notice SELECT * FROM mail");
    rounds(10);
    EXPECT_TRUE(active().isEmpty());
}

TEST_F(AlertsTest, AStalePriceMattersOnlyInACurrencyThatAccountsAreHeldIn)
{
    run(services().prices.set({"gold", "400", "MYR", "gram", "2026-06-01"}));
    rounds(6);
    EXPECT_TRUE(active().isEmpty());
    run(services().accounts.import({writeFile("a.csv", "account,currency,balance,date\nA-1,MYR,5,2026-05-31\n")}));
    const Alert alert = raised(AlertKind::StalePrice);
    EXPECT_THAT(alert.message, mentions("no gold price in MYR since 1 Jun 2026, and one is good for 7 days"));
    EXPECT_EQ(alert.currency, "MYR");
    run(services().prices.set({"gold", "400", "MYR", "gram"}));
    expectToClear(alert);
}

TEST_F(AlertsTest, LowDiskFollowsItsSettingAndTakesNoDump)
{
    settings.alerts.lowDiskMb = 1'000'000'000;
    services().alerts.configure(settings);
    const Alert alert = raised(AlertKind::LowDisk);
    EXPECT_THAT(alert.message, mentions("MB are left in"));
    EXPECT_EQ(alert.dump, "");
    settings.alerts.lowDiskMb = 1;
    services().alerts.configure(settings);
    expectToClear(alert);
}

TEST_F(AlertsTest, ARecorderThatFailsIsAnAlertUntilItWritesAgain)
{
    onMonitor(services().recorder.write([](Transaction&) { throw Error::failed("disk", "The disk is gone."); }));
    const Alert alert = raised(AlertKind::NotRecording);
    EXPECT_THAT(alert.message, mentions("The disk is gone."));
    expectToClear(alert);
}

TEST_F(AlertsTest, AlertsAreStillListedWithADamagedRecorder)
{
    institution.reset();
    writeFile("test.diwan-recorder", "This is no database, whatever its name says.");
    reopen();
    const Alert alert = raised(AlertKind::NotRecording);
    EXPECT_EQ(listed(), QList{alert});
}

TEST_F(AlertsTest, AnAlertThatItsProcessLeftOpenIsListedAsCutShort)
{
    settings.alerts.lowDiskMb = 1'000'000'000;
    reopen();
    const Alert alert = raised(AlertKind::LowDisk);
    reopen();
    const QList<Alert> alerts = listed();
    ASSERT_EQ(alerts.size(), 1);
    EXPECT_EQ(alerts[0].key, alert.key);
    EXPECT_EQ(alerts[0].nextStep, alert.nextStep);
    EXPECT_TRUE(alerts[0].wasCutShort);
    EXPECT_TRUE(onMonitor(services().alerts.list({.isActiveOnly = true})).isEmpty());
}

TEST_F(AlertsTest, AProcessThatKeepsWatchRaisesByItselfAndClosesItsAlertsWhenItStops)
{
    settings.alerts.lowDiskMb = 1'000'000'000;
    reopen();
    institution->keepWatch();
    const auto isLow = [this] { return std::ranges::count(active(), AlertKind::LowDisk, &Alert::kind) == 1; };
    ASSERT_TRUE(asTimePasses(isLow, 10ms));
    reopen();
    const QList<FlightRecord> records = onMonitor(services().recorder.list({.kinds = {RecordKind::Alert}}));
    ASSERT_FALSE(records.isEmpty());
    EXPECT_TRUE(records[0].until.isValid());
    EXPECT_TRUE(listed().value(0).wasCutShort);
}

} // namespace
} // namespace diwan
