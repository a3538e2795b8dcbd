#include "tests/models/contracts/life_fixture.h"
#include "tests/support/printers.h"
#include "tests/support/refusals.h"

namespace diwan {
namespace {

using enum EventKind;

/// 2,000 on 1 March, and 2,000 on 1 April.
TermsRequest twoMonths()
{
    return {.cost = "3600", .profit = "400", .months = "2", .start = "2024-02-01", .recognition = "straight-line"};
}

/// 1,100 a month, of which each month earns 100.
TermsRequest oneYear(const QString& down = {})
{
    return {.cost = "12000",
            .downPayment = down,
            .profit = "1200",
            .months = "12",
            .start = "2024-01-01",
            .recognition = "straight-line"};
}

TEST(EarningTest, EachMethodAllotsTheProfitOfAFlatScheduleInItsOwnWay)
{
    const auto unearnedAfterAYear = [](const QString& recognition) {
        return Life({.cost = "50000", .rate = "5", .months = "84", .start = "2022-01-01", .recognition = recognition})
            .sold()
            .on("2023-01-01")
            .unearnedProfit.minorUnits();
    };
    EXPECT_EQ(unearnedAfterAYear("straight-line"), 15'000'00);
    EXPECT_EQ(unearnedAfterAYear("rule-of-78"), 12'882'35); // 17,500 × (72 × 73) ÷ (84 × 85)
    EXPECT_LE(std::abs(unearnedAfterAYear("effective") - 13'234'80), 10);
}

TEST(EarningTest, WithinAMonthProfitIsEarnedByActualDaysWhateverIsPaid)
{
    Life life = Life(twoMonths()).sold();
    life.add(Payment, "2024-02-02", "3000");
    EXPECT_EQ(life.on("2024-02-01").unearnedProfit.toString(), "400.00");
    EXPECT_EQ(life.on("2024-02-15").unearnedProfit.toString(), "303.45"); // 14 of 29 days
    EXPECT_EQ(life.on("2030-01-01").unearnedProfit.toString(), "0.00");
}

TEST(EarningTest, MissedDaysAreCaughtUpInTheirOwnMonths)
{
    Life life = Life(oneYear()).sold();
    life.closeDay({2024, 3, 10});
    EXPECT_EQ(life.balance(account::profit, {2024, 1, 31}).toString(), "-96.77");
    EXPECT_EQ(life.balance(account::profit, {2024, 2, 29}).toString(), "-196.55");
    EXPECT_EQ(life.booked(account::profit), "-229.03");
}

TEST(LifeTest, AnInstalmentIsLateFromTheDayAfterItIsDue)
{
    const Life life = Life(twoMonths()).sold();
    EXPECT_EQ(life.on("2024-03-01").arrears.toString(), "0.00");
    EXPECT_EQ(life.on("2024-03-02").arrears.toString(), "2000.00");
    EXPECT_EQ(life.on("2024-04-02").arrears.toString(), "4000.00");
    EXPECT_EQ(life.on("2024-04-02").daysLate, 32);
    EXPECT_THAT(refusalOf([&] { return life.on("2024-01-31"); }), mentions("not promised until"));
}

TEST(LifeTest, APaymentGoesToTheOldestInstalmentAndAnExcessIsTheCustomers)
{
    Life life = Life(twoMonths()).sold();
    EXPECT_EQ(life.add(Payment, "2024-02-10", "2500").dueBy({2024, 4, 1}).toString(), "1500.00");
    const Standing paid = life.add(Payment, "2024-02-11", "2000");
    EXPECT_EQ(paid.status, ContractStatus::Settled);
    EXPECT_EQ(life.booked(account::customerCredit), "-500.00");
    EXPECT_EQ(life.booked(account::profit), "-400.00");
    EXPECT_THAT(refusalOf([&] { life.add(Refund, "2024-02-12", "500.01"); }), mentions("500.00 USD"));
    ContractEvent cash = life.event(Payment, "2024-02-12", "1");
    cash.method = PaymentMethod::Cash;
    EXPECT_THAT(refusalOf([&] { life.add(cash); }), mentions("settled"));
}

TEST(LifeTest, AReversedPaymentStoodUntilThenAndAfterwardsNeverCame)
{
    Life life = Life(twoMonths(), Regime::Malaysia).sold();
    life.add(Payment, "2024-03-01", "4000");
    const Standing after = life.reverse(5, "2024-04-01");
    EXPECT_EQ(life.on("2024-03-31").status, ContractStatus::Settled);
    EXPECT_EQ(after.daysLate, 31);
    EXPECT_EQ(after.lateCharge.toString(), "1.70");
    EXPECT_THAT(refusalOf([&] { life.reverse(5, "2024-04-02"); }), mentions("already reversed"));
    EXPECT_THAT(refusalOf([&] { life.reverse(6, "2024-04-02"); }), mentions("cannot be reversed"));
}

TEST(LifeTest, CreditThatWasRefundedIsOwedAgainIfItsPaymentBounces)
{
    Life life = Life(twoMonths()).sold();
    life.add(Payment, "2024-02-02", "3000");
    life.add(Payment, "2024-02-03", "3000");
    life.add(Refund, "2024-02-04");
    EXPECT_EQ(life.reverse(5, "2024-02-05").outstanding.toString(), "3000.00");
    EXPECT_EQ(life.reverse(6, "2024-02-06").wholeDebt().toString(), "6000.00");
    EXPECT_EQ(life.add(Payment, "2024-02-07", "4000").owedBack().toString(), "2000.00");
    EXPECT_EQ(life.add(WriteOff, "2024-02-08").credit.toString(), "0.00");
    EXPECT_EQ(life.booked(account::writeOffs), "2000.00");
}

TEST(LifeTest, ADownPaymentThatBouncesIsOverdueSinceTheSale)
{
    Life life = Life(oneYear("1200")).sold();
    const Standing bounced = life.reverse(4, "2024-01-06");
    EXPECT_EQ(bounced.outstanding.toString(), "13200.00");
    EXPECT_EQ(bounced.arrears.toString(), "1200.00");
    EXPECT_EQ(bounced.daysLate, 5);
}

TEST(LateChargeTest, EachRegimeSendsItWhereItBelongsOnceItIsReceived)
{
    const auto received = [](Regime regime, std::optional<Decimal> rate) {
        Life life = Life(twoMonths(), regime, rate).sold();
        life.add(Payment, "2024-04-01", "4100");
        return QStringList{life.booked(account::compensation), life.booked(account::charityPayable),
                           life.booked(account::customerCredit)};
    };
    EXPECT_EQ(received(Regime::Aaoifi, {}), (QStringList{"0.00", "0.00", "-100.00"}));
    EXPECT_EQ(received(Regime::Saudi, Decimal(5)), (QStringList{"0.00", "-8.49", "-91.51"}));
    EXPECT_EQ(received(Regime::Malaysia, {}), (QStringList{"-1.70", "0.00", "-98.30"}));
    EXPECT_EQ(received(Regime::Malaysia, Decimal(5)), (QStringList{"-1.69", "-6.80", "-91.51"}));
}

TEST(LateChargeTest, ItNeverCompoundsAndStopsInHardship)
{
    Life life = Life(twoMonths(), Regime::Aaoifi, Decimal(365, 1)).sold(); // 2.00 a day on each instalment
    EXPECT_EQ(life.on("2024-04-11").lateCharge.toString(), "102.00");
    life.add(Payment, "2024-04-11", "1000");
    life.add(HardshipStart, "2024-04-01");
    EXPECT_EQ(life.on("2024-05-01").lateCharge.toString(), "62.00");
    life.add(HardshipEnd, "2024-05-01");
    EXPECT_EQ(life.add(LateChargeWaiver, "2024-05-02", "60").lateCharge.toString(), "5.00");
    const Standing paid = life.add(LateChargePayment, "2024-05-02");
    EXPECT_EQ(paid.wholeDebt().toString(), "3000.00");
    EXPECT_EQ(paid.price().toString(), "4000.00");
}

TEST(SettlementTest, EachRegimeGivesItsRebate)
{
    const auto rebate = [](Regime regime) {
        return Life(oneYear(), regime).sold().on("2024-05-01").rebateDue.toString();
    };
    EXPECT_EQ(rebate(Regime::Aaoifi), "0.00");
    EXPECT_EQ(rebate(Regime::Saudi), "500.00");
    EXPECT_EQ(rebate(Regime::Malaysia), "800.00");
    Life saudi = Life(oneYear(), Regime::Saudi).sold();
    EXPECT_THAT(refusalOf([&] { saudi.settle("2024-05-01", "499.99"); }), mentions("at least 500.00"));
    EXPECT_THAT(refusalOf([&] { saudi.settle("2024-05-01", "800.01"); }), mentions("unearned profit, 800.00"));
    EXPECT_EQ(saudi.settle("2024-05-01", "600").status, ContractStatus::Settled);
    EXPECT_EQ(saudi.booked(account::profit), "-600.00");
}

TEST(SettlementTest, InMidPeriodOnlyTheDaysThatHavePassedAreCharged)
{
    Life life =
        Life({.cost = "100", .rate = "7", .months = "6", .start = "2024-01-01", .method = "annuity"}, Regime::Malaysia)
            .sold();
    life.add(Payment, "2024-02-01", "17.01");
    EXPECT_THAT(adviceOnLastEvent(life.contract.with(life.event(Payment, "2024-02-15", "84"))),
                mentions("rebate of 1.23"));
    EXPECT_EQ(adviceOnLastEvent(life.contract), "");
    EXPECT_EQ(life.settle("2024-02-15").wholeDebt().toString(), "0.00");
    EXPECT_EQ(life.contract.events.last().amount.toString(), "83.81");
}

TEST(SettlementTest, APaymentOfTheQuoteOrOfAllTheDebtGetsTheRebateToo)
{
    const auto afterPaying = [](const QString& day, const QString& amount) {
        const Standing standing = Life(oneYear(), Regime::Malaysia, Decimal()).sold().add(Payment, day, amount);
        return QStringList{standing.outstanding.toString(), standing.rebate.toString(), standing.credit.toString()};
    };
    EXPECT_EQ(afterPaying("2024-05-01", "12400"), (QStringList{"0.00", "800.00", "0.00"}));
    EXPECT_EQ(afterPaying("2024-05-01", "13200"), (QStringList{"0.00", "800.00", "800.00"}));
    EXPECT_EQ(afterPaying("2024-05-01", "12399"), (QStringList{"801.00", "0.00", "0.00"}));
    EXPECT_EQ(afterPaying("2024-12-30", "13200"), (QStringList{"0.00", "0.00", "0.00"}));
}

TEST(SettlementTest, OneDatedBeforeADayCloseTakesBackWhatWasEarnedSince)
{
    Life life = Life(oneYear(), Regime::Malaysia, Decimal()).sold();
    life.closeDay({2024, 6, 1});
    life.settle("2024-03-01");
    for (const QDate day : {QDate(2024, 3, 31), QDate(2024, 6, 1)}) {
        EXPECT_EQ(life.balance(account::profit, day).toString(), "-200.00");
        EXPECT_EQ(life.balance(account::deferredProfit, day).toString(), "0.00");
    }
}

TEST(SettlementTest, IfAnEarlierPaymentBouncesItsAmountIsDueAtOnce)
{
    Life life = Life(oneYear(), Regime::Malaysia, Decimal()).sold();
    life.add(Payment, "2024-02-01", "1100");
    life.settle("2024-02-01");
    const Standing after = life.reverse(5, "2024-02-05");
    EXPECT_EQ(after.arrears.toString(), "1100.00");
    EXPECT_EQ(after.rebate.toString(), "1100.00");
}

TEST(TroubleTest, AReschedulingKeepsWhatIsPaidAndSpreadsTheRestWithItsUnearnedProfit)
{
    Life life = Life(twoMonths()).sold();
    life.add(Payment, "2024-03-01", "3000");
    ContractEvent event = life.event(Rescheduling, "2024-03-01");
    event.months = 3;
    event.firstDue = {2024, 5, 31};
    QStringList rows;
    for (const Due& row : life.add(event).schedule)
        rows += isoText(row.due) + u' ' + row.amount().toString();
    EXPECT_EQ(rows, (QStringList{"2024-03-01 2000.00", "2024-04-01 1000.00", "2024-05-31 333.33", "2024-06-30 333.33",
                                 "2024-07-31 333.34"}));
    EXPECT_EQ(life.on("2024-05-31").unearnedProfit.toString(), "133.33");
    event.firstDue = {2024, 2, 29};
    EXPECT_THAT(refusalOf([&] { life.add(event); }), mentions("first-due"));
}

TEST(TroubleTest, AWaiverIsAnExpenseAndAWriteOffFirstGivesUpUnearnedProfit)
{
    Life life = Life(oneYear()).sold();
    EXPECT_THAT(refusalOf([&] { life.add(Waiver, "2024-03-01", "13200.01"); }), mentions("13200.00 USD"));
    EXPECT_EQ(life.add(Waiver, "2024-03-01", "1200").arrears.toString(), "0.00");
    EXPECT_EQ(life.add(WriteOff, "2024-05-01").outstanding.toString(), "0.00");
    EXPECT_EQ(life.booked(account::waivers), "1200.00");
    EXPECT_EQ(life.booked(account::writeOffs), "11200.00");
    EXPECT_EQ(life.booked(account::profit), "-400.00");
    const Standing recovered = life.add(Payment, "2024-06-01", "12050");
    EXPECT_EQ(recovered.status, ContractStatus::WrittenOff);
    EXPECT_EQ(life.booked(account::recoveries), "-12000.00");
    EXPECT_EQ(recovered.credit.toString(), "50.00");
}

TEST(TroubleTest, ADecisionIsNotDatedBeforeTheLastEntryNorAPaymentBeforeTheSale)
{
    Life life(oneYear());
    life.add(Purchase, "2024-01-01");
    EXPECT_THAT(refusalOf([&] { life.add(Payment, "2024-01-01", "1"); }), mentions("purchased"));
    life.add(Possession, "2024-01-01");
    EXPECT_THAT(adviceOnLastEvent(life.contract.with(life.event(Sale, "2024-02-02"))), mentions("late at once"));
    life.add(Sale, "2024-01-05");
    life.add(Payment, "2024-03-01", "100");
    EXPECT_THAT(refusalOf([&] { life.add(Payment, "2024-01-04", "1"); }), mentions("2024-01-05"));
    EXPECT_THAT(refusalOf([&] { life.settle("2024-02-01"); }), mentions("2024-03-01"));
    EXPECT_THAT(refusalOf([&] { life.add(Cancellation, "2024-03-01"); }), mentions("concluded sale"));
}

TEST(DiscountTest, ItLowersTheCostAndTheProfitInProportionBeforeTheSaleOrAfter)
{
    Life before(oneYear());
    before.add(Purchase, "2024-01-01");
    before.add(Discount, "2024-01-01", "1200");
    before.add(Possession, "2024-01-01");
    EXPECT_EQ(before.add(Sale, "2024-01-01").outstanding.toString(), "11880.00");
    EXPECT_EQ(before.on("2024-02-01").unearnedProfit.toString(), "990.00");

    Life after = Life(oneYear()).sold();
    after.add(Payment, "2024-02-01", "13200");
    const Standing lowered = after.add(Discount, "2024-03-01", "1200");
    EXPECT_EQ(lowered.schedule.first().amount().toString(), "990.00");
    EXPECT_EQ(lowered.credit.toString(), "1320.00");
    EXPECT_EQ(after.booked(account::profit), "-1080.00");
}

TEST(DiscountTest, ItGivesBackNothingThatWasRebatedWaivedOrWrittenOff)
{
    const auto discounted = [](EventKind ending, const QString& amount) {
        Life life = Life(oneYear(), Regime::Malaysia).sold();
        ContractEvent event = life.event(ending, "2024-01-01", amount);
        event.rebate = life.on("2024-01-01").rebateDue;
        life.add(event);
        const Money credit = life.add(Discount, "2024-01-02", "1000").credit;
        const Money expense = life.balance(account::waivers) + life.balance(account::writeOffs);
        return QStringList{credit.toString(), life.booked(account::profit), expense.toString()};
    };
    EXPECT_EQ(discounted(Settlement, "0"), (QStringList{"1000.00", "0.00", "0.00"}));
    EXPECT_EQ(discounted(Waiver, "13200"), (QStringList{"0.00", "-1100.00", "12100.00"}));
    EXPECT_EQ(discounted(WriteOff, "0"), (QStringList{"0.00", "0.00", "11000.00"}));
}

TEST(SettlementTest, ALateChargeThatIsLeftCanBeSettledAndThenNoCardIsCharged)
{
    Life life = Life(twoMonths(), Regime::Malaysia).sold();
    life.add(Payment, "2024-04-01", "4000");
    EXPECT_EQ(life.settle("2024-05-01").wholeDebt().toString(), "0.00");
    ContractEvent backdated = life.event(Payment, "2024-03-01", "500");
    backdated.method = PaymentMethod::Card;
    EXPECT_THAT(refusalOf([&] { life.add(backdated); }), mentions("nothing is owed"));
}

TEST(DepositTest, OnlyTheActualLossOfABrokenPromiseIsKept)
{
    const auto ended = [](EventKind kind, const QString& fetched) {
        Life life(oneYear());
        life.add(Deposit, "2024-01-01", "1000");
        life.add(Purchase, "2024-01-02");
        const Money credit = life.add(kind, "2024-01-03", fetched).credit;
        return QStringList{credit.toString(), life.booked(account::resaleLosses), life.booked(account::resaleGains)};
    };
    EXPECT_EQ(ended(BrokenPromise, "11700"), (QStringList{"700.00", "0.00", "0.00"}));
    EXPECT_EQ(ended(BrokenPromise, "10000"), (QStringList{"0.00", "1000.00", "0.00"}));
    EXPECT_EQ(ended(BrokenPromise, "12100"), (QStringList{"1000.00", "0.00", "-100.00"}));
    EXPECT_EQ(ended(Cancellation, "11700"), (QStringList{"1000.00", "300.00", "0.00"}));
}

} // namespace
} // namespace diwan
