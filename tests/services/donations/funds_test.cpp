#include "tests/services/donations/desk_fixture.h"

namespace diwan {
namespace {

using FundTest = DonationDeskTest;
using RefundTest = DonationDeskTest;

TEST_F(FundTest, ACampaignShowsItsProgressNetOfRefundsAndNeverRoundsUpToDone)
{
    EXPECT_EQ(run(services().funds.add({.name = "Winter Appeal", .target = "1000"})).code, "winter-appeal");
    const QString receipt = giveTo("WINTER appeal", "1000");
    EXPECT_EQ(standingOf("winter-appeal").percentRaised(), 100);
    run(refund(receipt, "0.01"));
    run(spend("winter-appeal", "400"));
    EXPECT_EQ(standingOf("winter-appeal").percentRaised(), 99);
    EXPECT_EQ(textOf(standingOf("winter-appeal").held), "599.99 USD");
    EXPECT_EQ(run(services().donationRegister.list({}, {})).rows.first().fundTitle, "Winter Appeal");
}

TEST_F(FundTest, ANameThatIsTakenIsRefusedInAnySpelling)
{
    for (const QString& name : QStringList{"Sadaqah", "Sedekah", "zakat al-fitr", "!!!"})
        EXPECT_THAT(fieldsOf(errorFrom(services().funds.add({name}))), ElementsAre(u"name")) << name.toStdString();
}

TEST_F(FundTest, SpendingCannotOverdrawTodayOrOnAnEarlierDate)
{
    giveTo("sadaqah", "100", "2026-06-10");
    EXPECT_EQ(errorFrom(spend("sadaqah", "100.01")).code(), "overdrawn");
    EXPECT_EQ(errorFrom(spend("sadaqah", "1", "2026-06-09")).code(), "overdrawn");
    EXPECT_EQ(errorFrom(spend("fitr", "1")).code(), "overdrawn");
    run(spend("sadaqah", "100", "2026-06-10"));
    EXPECT_TRUE(standingOf("sadaqah").held.in(Currency::parse("USD")).isZero());
}

TEST_F(FundTest, OfManySpendingsAtOnceOnlyThoseThatFitAreMade)
{
    giveTo("sadaqah", "100");
    std::vector<Started<MovementId>> spendings;
    std::generate_n(std::back_inserter(spendings), 10, [this] { return start(spend("sadaqah", "30")); });
    EXPECT_EQ(
        std::ranges::count_if(spendings, [](Started<MovementId>& each) { return each.outcome.get().succeeded(); }), 3);
    EXPECT_EQ(textOf(standingOf("sadaqah").held), "10.00 USD");
}

TEST_F(FundTest, AWaqfSpendsItsReturnsAndNeverItsPrincipal)
{
    giveTo("waqf", "5000");
    EXPECT_EQ(errorFrom(spend("waqf", "0.01")).code(), "principal");
    const MovementId rent =
        run(services().funds.move({.kind = MovementKind::Return, .fund = "waqf", .amount = "200", .note = "Rent"}));
    const MovementId spent = run(spend("waqf", "150"));
    EXPECT_EQ(errorFrom(spend("waqf", "50.01")).code(), "principal");
    EXPECT_EQ(errorFrom(services().funds.reverse(rent, "Mistake")).code(), "principal");
    run(services().funds.reverse(spent, "Mistake"));
    EXPECT_EQ(errorFrom(services().funds.reverse(spent, "Again")).code(), "reversed");
    EXPECT_EQ(textOf(standingOf("waqf").spendable), "200.00 USD");
    EXPECT_EQ(textOf(standingOf("waqf").held), "5200.00 USD");
}

TEST_F(FundTest, OnlyUnrestrictedMoneyMovesAndZakatStaysApart)
{
    for (const QString& fund : QStringList{"sadaqah", "fitr", "zakat"})
        giveTo(fund, "100");
    const auto transfer = [this](const QString& from, const QString& to) {
        return services().funds.move(
            {.kind = MovementKind::Transfer, .fund = from, .toFund = to, .amount = "40", .note = "Shortfall"});
    };
    EXPECT_EQ(errorFrom(transfer("fitr", "sadaqah")).code(), "restricted");
    EXPECT_EQ(errorFrom(transfer("sadaqah", "zakat")).code(), "bad-transfer");
    EXPECT_EQ(errorFrom(spend("zakat", "1")).code(), "zakat");
    run(transfer("sadaqah", "fitr"));
    EXPECT_EQ(textOf(standingOf("fitr").held), "140.00 USD");
    EXPECT_EQ(textOf(standingOf("fitr").raised), "100.00 USD");
}

TEST_F(FundTest, AClosedFundTakesNoGiftAndChargesNoCard)
{
    run(services().funds.change("fitr", [](FundRequest& fund) { fund.isClosed = true; }));
    for (const QString& method : QStringList{"cash", "card"})
        EXPECT_TRUE(
            errorFrom(services().donations.give({.donor = {"Amina"}, .amount = "5", .fund = "fitr", .method = method}))
                .message()
                .contains("closed"));
    EXPECT_EQ(gateway.calls, 0);
}

TEST_F(RefundTest, PartsAddUpToTheGiftAndNoFurther)
{
    giveTo("sadaqah", "500");
    const QString receipt = giveTo("sadaqah", "100");
    EXPECT_EQ(run(refund(receipt, "30")).left.toString(), "70.00");
    EXPECT_EQ(errorFrom(refund(receipt, "70.01")).code(), "beyond-the-gift");
    EXPECT_THAT(fieldsOf(errorFrom(refund(receipt, "0.005"))), ElementsAre(u"amount"));
    EXPECT_EQ(run(refund(receipt)).amount.toString(), "70.00");
    EXPECT_EQ(errorFrom(refund(receipt)).code(), "nothing-left");
    EXPECT_EQ(donated(), "500.00 USD");
}

TEST_F(RefundTest, ARepeatedKeyRefundsACardOnce)
{
    const QString receipt = receiptFor({.donor = {"Amina"}, .amount = "100", .method = "card"});
    for (int time = 0; time < 2; ++time)
        EXPECT_EQ(run(refund(receipt, "30", "once")).left.toString(), "70.00");
    std::ignore = errorFrom(refund(receipt, "31", "once"));
    EXPECT_EQ(textOf(gateway.taken()), "70.00 USD");
}

TEST_F(RefundTest, MoneyOnItsWayBackCannotBeSpentAndIsBookedAfterARestart)
{
    const QString receipt = receiptFor({.donor = {"Amina"}, .amount = "100", .method = "card"});
    cutGatewayOff();
    EXPECT_TRUE(run(refund(receipt, "60")).isPending);
    EXPECT_EQ(errorFrom(spend("sadaqah", "40.01")).code(), "overdrawn");
    cutGatewayOff(false);
    reopen();
    run(institution->recover());
    EXPECT_EQ(donated(), "40.00 USD");
    EXPECT_EQ(textOf(gateway.taken()), "40.00 USD");
}

TEST_F(RefundTest, WhatWasSpentCannotBeRefundedAndCashDoesNotGoToACard)
{
    const QString receipt = giveTo("fitr", "100");
    EXPECT_EQ(
        errorFrom(services().refunds.refund({.donation = receipt, .method = "card", .reason = "Asked for"})).code(),
        "not-by-card");
    run(spend("fitr", "50"));
    EXPECT_EQ(errorFrom(refund(receipt)).code(), "overdrawn");
}

} // namespace
} // namespace diwan
