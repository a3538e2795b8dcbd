#include "services/donations/recurring_service.h"
#include "tests/services/donations/desk_fixture.h"

namespace diwan {
namespace {

class RecurringTest : public DonationDeskTest {
protected:
    RecurringId add(const QString& card = "ok", const QString& firstDue = {}, const QString& times = {})
    {
        return run(services().recurring.add({.donor = {"Amina"},
                                             .amount = "10",
                                             .fund = "fitr",
                                             .card = card,
                                             .firstDue = firstDue,
                                             .times = times}))
            .id;
    }

    void passDays(int days) { clock.advance(std::chrono::days(days)); }
    qint64 collect() { return run(services().recurring.collect()).collected; }
    RecurringGift gift() { return run(services().recurring.list(false, {})).rows.first(); }
};

TEST_F(RecurringTest, MissedDatesAreCaughtUpAndTheEndOfTheMonthIsKept)
{
    add("ok", "2026-08-31", "4");
    EXPECT_EQ(collect(), 0);
    passDays(140);
    EXPECT_EQ(collect(), 3);
    EXPECT_EQ(collect(), 0);
    EXPECT_THAT(rowsOf("SELECT due FROM recurring_collection ORDER BY due"),
                ElementsAre(u"2026-08-31", u"2026-09-30", u"2026-10-31"));
    passDays(365);
    EXPECT_EQ(collect(), 1);
    EXPECT_EQ(gift().state, RecurringState::Finished);
    EXPECT_EQ(textOf(gateway.taken()), "40.00 USD");
}

TEST_F(RecurringTest, ASecondCollectorLeavesADateThatIsBeingCharged)
{
    add();
    holdCharges();
    Started<Collections> first = start(services().recurring.collect());
    ASSERT_TRUE(gate.isReachedBy(1));
    EXPECT_EQ(collect(), 0);
    gate.open();
    EXPECT_EQ(first.take().collected, 1);
    EXPECT_EQ(gateway.calls, 1);
}

TEST_F(RecurringTest, ADateWhoseAnswerWasLostIsNotChargedAgainAfterARestart)
{
    add();
    gateway.afterTaking = [this] { cutGatewayOff(); };
    EXPECT_EQ(run(services().recurring.collect()).pending, 1);
    cutGatewayOff(false);
    reopen();
    EXPECT_EQ(collect(), 0);
    run(institution->recover());
    EXPECT_EQ(gift().nextDue, QDate(2026, 7, 15));
    EXPECT_EQ(donated(), "10.00 USD");
    EXPECT_EQ(gateway.calls, 1);
}

TEST_F(RecurringTest, ADeclineIsFlaggedAndHoldsLaterDatesUntilAnOperatorActs)
{
    const RecurringId id = add("declined");
    EXPECT_EQ(run(services().recurring.collect()).declined, 1);
    passDays(62);
    EXPECT_EQ(collect(), 0);
    EXPECT_EQ(gateway.calls, 1);
    EXPECT_EQ(run(services().recurring.list(true, {})).total, 1);
    EXPECT_EQ(run(services().recurring.retry(id, "ok")).collected, 3);
    EXPECT_EQ(gift().state, RecurringState::Active);
}

TEST_F(RecurringTest, DatesThatFellWhileTheFundWasClosedAreNotChargedWhenItReopens)
{
    add();
    run(services().funds.change("fitr", [](FundRequest& fund) { fund.isClosed = true; }));
    passDays(70);
    run(services().funds.change("fitr", [](FundRequest& fund) { fund.isClosed = false; }));
    EXPECT_EQ(collect(), 0);
    EXPECT_EQ(gift().nextDue, QDate(2026, 9, 15));
}

TEST_F(RecurringTest, ASkippedDateAClosedFundAndAnEndedGiftAreNotCollected)
{
    const RecurringId id = add();
    EXPECT_EQ(run(services().recurring.skip(id)).nextDue, QDate(2026, 7, 15));
    run(services().funds.change("fitr", [](FundRequest& fund) { fund.isClosed = true; }));
    passDays(31);
    EXPECT_EQ(collect(), 0);
    EXPECT_EQ(gift().state, RecurringState::Paused);
    run(services().recurring.cancel(id));
    run(services().funds.change("fitr", [](FundRequest& fund) { fund.isClosed = false; }));
    EXPECT_EQ(collect(), 0);
    EXPECT_EQ(gateway.calls, 0);
}

} // namespace
} // namespace diwan
