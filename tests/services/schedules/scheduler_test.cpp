#include "services/notices/notice_service.h"
#include "services/schedules/schedule_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

class SchedulerTest : public BookTest {
protected:
    QStringList runDue()
    {
        QStringList names;
        for (const ScheduleStatus& schedule : run(services().schedules.run()))
            names += schedule.name;
        return names;
    }

    ScheduleStatus payments() { return run(services().schedules.list()).first(); }

    void leaveAPaymentPending()
    {
        cutGatewayOff();
        ASSERT_TRUE(run(services().donations.give({.donor = {"Amina"}, .amount = "25", .method = "card"})).isPending());
    }

    void failAReceipt()
    {
        mailer.isDown = true;
        run(services().donations.give({.donor = {"Amina", "amina@example.org"}, .amount = "25"}));
        reopen();
    }

    NoticeRow notice() { return run(services().notices.list({}, {})).rows.first(); }
    void resendAfter(Duration wait)
    {
        clock.advance(wait);
        run(services().schedules.run("notices.resend"));
    }
};

TEST_F(SchedulerTest, AScheduleRunsOnceInEachIntervalAndTheBookRemembersWhen)
{
    EXPECT_THAT(runDue(),
                ElementsAre(u"payments.resolve", u"notices.resend", u"recurring.collect", u"contracts.collect",
                            u"contracts.remind", u"prices.fetch", u"book.backup", u"audit.sign"));
    reopen();
    clock.advance(29s);
    EXPECT_THAT(runDue(), IsEmpty());
    clock.advance(1s);
    EXPECT_THAT(runDue(), ElementsAre(u"payments.resolve"));
    EXPECT_EQ(payments().lastRun, clock.wallTime());
    EXPECT_EQ(payments().nextRun, clock.wallTime().addSecs(30));
}

TEST_F(SchedulerTest, AfterAWeekClosedTheConsoleCatchesUpWithOneRun)
{
    runDue();
    institution.reset();
    clock.advance(7 * 24h);
    reopen();
    institution->keepWatch();
    ASSERT_TRUE(eventually([this] { return payments().runs == 2; }));
    EXPECT_EQ(payments().nextRun, clock.wallTime().addSecs(30));
    EXPECT_TRUE(asTimePasses([this] { return payments().runs > 2; }, 1s));
}

TEST_F(SchedulerTest, WhileOneProcessRunsAScheduleNoOtherDoes)
{
    runDue();
    failAReceipt();
    mailer.isDown = false;
    mailer.beforeSending = [this] { gate.pass(); };
    clock.advance(2min);
    auto first = start(services().schedules.run());
    ASSERT_TRUE(eventually([this] { return notice().status == NoticeStatus::Sending; }));

    const Institution other(path, Configuration(settings), clock, {outside});
    Executor& io = other.services().runtime.io;
    EXPECT_THAT(io.blockingRun("test", other.services().schedules.run()), IsEmpty());
    EXPECT_THAT(refusalOf([&] { io.blockingRun("test", other.services().schedules.run("notices.resend")); }),
                mentions("running already"));
    gate.open();
    first.take();
    EXPECT_EQ(mailer.sent.events().size(), 1);
}

TEST_F(SchedulerTest, ARunThatItsProcessDidNotFinishIsMadeAgain)
{
    std::ignore = rowsOf("INSERT INTO schedule (name, claim, problem, runs) VALUES ('payments.resolve', "
                         "'99999:1', '', 0)");
    EXPECT_THAT(runDue(), Contains(u"payments.resolve"));
}

TEST_F(SchedulerTest, AClockThatWasPutBackHoldsNothingUp)
{
    runDue();
    std::ignore = rowsOf("UPDATE schedule SET last_run = '2031-01-01T00:00:00.000Z'");
    EXPECT_EQ(runDue().size(), 8);
}

TEST_F(SchedulerTest, APendingPaymentIsResolvedOnceTheGatewayIsBackAndTheTroubleAuditedOnce)
{
    leaveAPaymentPending();
    for (int time = 0; time < 3; ++time) {
        clock.advance(30s);
        runDue();
    }
    EXPECT_THAT(payments().problem, AllOf(mentions("still pending: 1"), mentions("did not answer")));
    EXPECT_THAT(rowsOf("SELECT outcome FROM audit_entry WHERE operation = 'schedules.run'"), ElementsAre(u"error"));

    cutGatewayOff(false);
    clock.advance(30s);
    runDue();
    EXPECT_EQ(payments().problem, "");
    EXPECT_EQ(donated(), "25.00 USD");
}

TEST_F(SchedulerTest, AnyProcessCanResolveWhatAnotherThatIsStillOpenLeftPending)
{
    leaveAPaymentPending();
    cutGatewayOff(false);
    const Institution other(path, Configuration(settings), clock, {outside});
    other.services().runtime.io.blockingRun("test", other.services().schedules.run());
    EXPECT_EQ(donated(), "25.00 USD");
}

TEST_F(SchedulerTest, TheConsoleResolvesPendingPaymentsAtItsStartThoughTheScheduleIsNotDue)
{
    runDue();
    leaveAPaymentPending();
    cutGatewayOff(false);
    reopen();
    institution->keepWatch();
    EXPECT_TRUE(eventually([this] { return donated() == "25.00 USD"; }));
}

TEST_F(SchedulerTest, AFailedNoticeIsRetriedAfterWaitsThatGrowUntilItsAttemptsRunOut)
{
    settings.noticeRetry = {.attempts = 3, .wait = 1min, .multiplier = 4, .longestWait = 1h};
    reopen();
    failAReceipt();
    EXPECT_EQ(notice().retryAt, clock.wallTime().addSecs(60));
    resendAfter(59s);
    EXPECT_EQ(notice().attempts, 1);
    resendAfter(2s);
    EXPECT_EQ(notice().retryAt, clock.wallTime().addSecs(240));
    resendAfter(241s);
    resendAfter(24h);
    EXPECT_EQ(notice().attempts, 3);
    EXPECT_EQ(notice().status, NoticeStatus::Failed);
    EXPECT_FALSE(notice().retryAt.isValid());
}

TEST_F(SchedulerTest, ARetriedNoticeIsSentOnce)
{
    failAReceipt();
    mailer.isDown = false;
    resendAfter(2min);
    resendAfter(24h);
    EXPECT_EQ(notice().status, NoticeStatus::Sent);
    EXPECT_EQ(mailer.sent.events().size(), 1);
}

TEST_F(SchedulerTest, AnUnknownScheduleIsRefusedWithTheNamesThereAre)
{
    EXPECT_THAT(errorFrom(services().schedules.run("day.close")).summary(), mentions("payments.resolve"));
}

} // namespace
} // namespace diwan
