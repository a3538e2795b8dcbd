#include "services/notices/notice_service.h"
#include "services/oversight/policy_service.h"
#include "services/schedules/schedule_service.h"
#include "services/settings/settings_service.h"
#include "services/zakat/assessment_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

class OutsideCallsTest : public BookTest {
protected:
    void useTheSandbox()
    {
        outside.reset();
        reopen();
    }

    void change(const QString& key, const QString& value) { run(services().settings.change({{key, value}})); }
    Task<Receipt> giveByCard(const QString& card = {})
    {
        return services().donations.give({.donor = {"Amina"}, .amount = "25", .method = "card", .card = card});
    }

    CallPolicyStatus statusOf(const QString& service)
    {
        const QList<OutsideServiceReport> all = services().policies.report().services;
        return std::ranges::find(all, service, &OutsideServiceReport::name)->status;
    }

    CacheStats statsOf(const QString& cache)
    {
        const QList<CacheReport> all = services().policies.report().caches;
        return std::ranges::find(all, cache, &CacheReport::name)->stats;
    }
};

TEST_F(OutsideCallsTest, AChargeWhoseReplyIsLostIsRetriedWithItsKeyAndTakenOnce)
{
    useTheSandbox();
    EXPECT_FALSE(run(giveByCard("lost-reply")).isPending());
    EXPECT_EQ(statusOf("gateway").retries, 1);
    EXPECT_EQ(run(services().payments.sandboxCharges()).count, 1);
}

TEST_F(OutsideCallsTest, ADeclineIsNeitherRetriedNorHeldAgainstTheGateway)
{
    change("services.gateway.breaker.minimum_calls", "1");
    EXPECT_EQ(errorFrom(giveByCard("declined")).code(), "declined");
    EXPECT_EQ(gateway.attempts, 1);
    EXPECT_EQ(statusOf("gateway").breaker.state, BreakerState::Closed);
}

TEST_F(OutsideCallsTest, AnOpenBreakerRefusesACardAtOnceAndLeavesOnlyTheChargeThatWasSentPending)
{
    change("services.gateway.breaker.minimum_calls", "2");
    cutGatewayOff();
    EXPECT_TRUE(run(giveByCard()).isPending());
    EXPECT_EQ(statusOf("gateway").breaker.state, BreakerState::Open);
    EXPECT_THAT(errorFrom(giveByCard()).summary(), mentions("No money was taken"));
    EXPECT_EQ(gateway.attempts, 2);

    cutGatewayOff(false);
    run(services().policies.resetBreaker("gateway"));
    EXPECT_EQ(run(services().payments.recover()).pending.count, 0);
    EXPECT_EQ(donated(), "25.00 USD");
    EXPECT_EQ(textOf(gateway.taken()), "25.00 USD");
    EXPECT_THAT(rowsOf("SELECT arguments FROM audit_entry WHERE operation = 'breakers.reset'"),
                ElementsAre(uR"({"service":"gateway"})"));
}

TEST_F(OutsideCallsTest, AnOutageStopsAnImportByCardAndResumingCollectsEveryRowOnce)
{
    QString rows = "donor,amount\n";
    for (int amount = 1; amount <= 1'200; ++amount)
        rows += QString("Amina,%1\n").arg(amount);
    const DonationImportRequest request{.file = {writeFile("gifts.csv", rows)}, .chargesCards = true};
    change("services.gateway.time_limit", "1h");
    change("services.gateway.breaker.slow_call", "1h");
    gateway.afterTaking = [this] { cutGatewayOff(gateway.attempts > 300); };
    const Error error = errorFrom(services().donationImports.import(request));
    const qint64 inBook = run(services().donationRegister.totals({})).count;
    EXPECT_GT(inBook, 0);
    EXPECT_THAT(error.summary(), mentions("imported before that: " + std::to_string(inBook) + "."));
    EXPECT_EQ(errorFrom(services().donationImports.import(request)).code(), "gateway-down");

    gateway.afterTaking = [] {};
    cutGatewayOff(false);
    clock.advance(31s);
    auto resumed = start(services().donationImports.import(request));
    ASSERT_TRUE(asTimePasses([&resumed] { return resumed.hasEnded(); }, 2ms));
    EXPECT_EQ(resumed.take().imported, 1'200);
    EXPECT_EQ(donated(), "720600.00 USD");
    EXPECT_EQ(textOf(gateway.taken()), "720600.00 USD");
}

TEST_F(OutsideCallsTest, ChargesThatComeWhileTheProbeIsOutWaitForItsVerdict)
{
    change("services.gateway.breaker.minimum_calls", "1");
    change("services.gateway.breaker.probes", "1");
    cutGatewayOff();
    run(giveByCard());
    cutGatewayOff(false);
    clock.advance(31s);

    holdCharges();
    auto probe = start(giveByCard());
    ASSERT_TRUE(eventually([this] { return gateway.attempts == 2; }));
    const qint64 turnedAway = statusOf("gateway").breaker.turnedAway;
    auto next = start(giveByCard());
    ASSERT_TRUE(eventually([&] { return statusOf("gateway").breaker.turnedAway > turnedAway; }));
    gate.open();
    EXPECT_FALSE(probe.take().isPending());
    ASSERT_TRUE(asTimePasses([&next] { return next.hasEnded(); }, 10ms));
    EXPECT_FALSE(next.take().isPending());
}

TEST_F(OutsideCallsTest, AMessageThatTimesOutMayHaveLeftAndIsNeverSentAgainUnasked)
{
    useTheSandbox();
    change("sandbox.latency_ms", "600000");
    run(services().donations.give({.donor = {"Amina", "amina@example.org"}, .amount = "25"}));
    const auto notice = [this] { return run(services().notices.list({}, {})).rows.first(); };
    ASSERT_TRUE(asTimePasses([&] { return notice().status == NoticeStatus::Unknown; }, 5s));
    EXPECT_THAT(notice().problem, mentions("within 30s"));
    EXPECT_FALSE(notice().retryAt.isValid());
    EXPECT_EQ(statusOf("mail").retries, 0);
    EXPECT_EQ(statusOf("mail").timeOuts, 1);
}

TEST_F(OutsideCallsTest, AMessageThatWasOnlyWaitingWhenDiwanStoppedIsSentByRecovery)
{
    change("services.mail.retry.wait", "10m");
    change("services.mail.retry.longest_wait", "10m");
    mailer.isDown = true;
    std::atomic<int> tries = 0;
    mailer.beforeSending = [&tries] { ++tries; };
    run(services().donations.give({.donor = {"Amina", "amina@example.org"}, .amount = "25"}));
    ASSERT_TRUE(eventually([&] { return tries == 1 && rowsOf("SELECT status FROM notice") == QStringList{"queued"}; }));
    const auto stopped = std::async(std::launch::async, [this] { institution->stop(); });
    ASSERT_TRUE(asTimePasses([&] { return stopped.wait_for(5ms) == std::future_status::ready; }, 1s));

    mailer.isDown = false;
    reopen();
    run(institution->recover());
    EXPECT_EQ(mailer.sent.events().size(), 1);
}

TEST_F(OutsideCallsTest, RecoveryThatWaitsForTheGatewayEndsOnCancel)
{
    useTheSandbox();
    change("sandbox.failure_percent", "100");
    ASSERT_TRUE(run(giveByCard()).isPending());
    change("sandbox.latency_ms", "600000");
    auto recovering = start(institution->recover());
    ASSERT_TRUE(eventually([this] { return statusOf("gateway").inFlight == 1; }));
    recovering.context.requestStop();
    EXPECT_TRUE(eventually([&recovering] { return recovering.hasEnded(); }));
    EXPECT_EQ(run(services().payments.unsettled()).pending.count, 1);
}

TEST_F(OutsideCallsTest, WhileTheFeedIsDownTheLastKnownPriceIsGivenWithItsAge)
{
    useTheSandbox();
    change("sandbox.failure_percent", "100");
    EXPECT_THAT(errorFrom(services().prices.fetch()).summary(), mentions("no earlier price in USD"));

    run(services().prices.set({"gold", "125", "USD", "gram", "2026-06-12"}));
    const FetchedPrice known = run(services().prices.fetch()).first();
    EXPECT_EQ(known.price.price.toString(), "125");
    EXPECT_EQ(known.ageDays, 3);
    EXPECT_TRUE(known.feedFault);
    EXPECT_THAT(rowsOf("SELECT date FROM price"), ElementsAre(u"2026-06-12"));

    change("sandbox.failure_percent", "0");
    clock.advance(31s);
    const FetchedPrice fresh = run(services().prices.fetch()).first();
    EXPECT_TRUE(fresh.isNews && !fresh.feedFault);
}

TEST_F(OutsideCallsTest, AnOperationListsThePoliciesThatItPassedInOrder)
{
    change("services.gateway.rate_limit.calls", "10");
    run(giveByCard());
    run(services().payments.unsettled());
    const auto operations = services().policies.report().operations;
    EXPECT_EQ(policyCodes(operations["donations.add"].policies).join(u' '),
              "trace access metrics validation cache retry breaker rate-limit bulkhead time-limit");
    EXPECT_EQ(policyCodes(operations["payments.unsettled"].policies).join(u' '), "trace access metrics");
    EXPECT_EQ(operations["gateway.charge"].calls, 1);
}

TEST_F(OutsideCallsTest, AKnownFundIsCachedAndAnUnknownOneIsLookedForAgain)
{
    const auto giveTo = [this](const QString& fund) {
        return services().donations.give({.donor = {"Amina"}, .amount = "1", .fund = fund});
    };
    run(giveTo("waqf"));
    run(giveTo("Waqf"));
    errorFrom(giveTo("yachts"));
    errorFrom(giveTo("yachts"));
    EXPECT_EQ(std::tuple(statsOf("funds").size, statsOf("funds").hits, statsOf("funds").loads), std::tuple(1, 1, 3));
    run(services().policies.evict("funds"));
    EXPECT_EQ(statsOf("funds").size, 0);
    EXPECT_EQ(errorFrom(services().policies.evict("yachts")).code(), "unknown-cache");
}

TEST_F(OutsideCallsTest, APriceEvictsTheNisabOnlyIfItCommits)
{
    run(services().prices.set({"gold", "100", "USD", "gram"}));
    run(services().assessments.nisab("USD", {}));
    failAt("UPDATE ON book_revision");
    errorFrom(services().prices.set({"gold", "200", "USD", "gram"}));
    EXPECT_EQ(statsOf("nisab").size, 1);
    stopFailing();
    run(services().prices.set({"gold", "200", "USD", "gram"}));
    EXPECT_EQ(statsOf("nisab").size, 0);
}

} // namespace
} // namespace diwan
