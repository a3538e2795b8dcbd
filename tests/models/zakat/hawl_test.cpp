#include "models/zakat/working.h"
#include "tests/models/zakat/holding_fixture.h"

#include <rapidcheck.h>

namespace diwan {
namespace {

class HawlTest : public testing::Test, protected OneHolder {
protected:
    QString workingOn(const QString& day)
    {
        std::map<AccountId, AccountLabel> labels;
        for (const AccountHistory& account : holding.accounts)
            labels[account.id] = {"A" + QString::number(account.id.value), "Held in trust"};
        const AssessmentBasis basis = basisOn(day);
        QStringList lines;
        for (const WorkingStep& step : workingOf(assessHolding(holding, basis).back(), holding, basis, labels))
            lines += step.title + u'|' + step.detail + u'|' + step.figure;
        return lines.join(u'\n');
    }

    QList<Concern> concernsOn(const QString& day)
    {
        return assessHolding(holding, basisOn(day)).front().concerns.list();
    }
};

TEST_F(HawlTest, ItEndsOnTheSameHijriDateThoughYearsDifferInLength)
{
    addAccount("2024-03-11 8000");
    EXPECT_EQ(assessedOn("2025-02-28"), QStringList{"waiting"});
    EXPECT_EQ(assessedOn("2025-03-01"), QStringList{"2025-03-01 8000.00 200.00"}); // 355 days
    EXPECT_EQ(assessedOn("2026-02-18").last(), "2026-02-18 8000.00 200.00"); // 354
}

TEST_F(HawlTest, AThirtiethIsTheTwentyNinthInAShortMonthAndAThirtiethAgainAfter)
{
    addAccount("2024-04-09 8000"); // 30 Ramadan 1445. That of 1446 has 29 days, and that of 1447 has 30.
    EXPECT_EQ(assessedOn("2026-04-01"), (QStringList{"2025-03-29 8000.00 200.00", "2026-03-19 8000.00 200.00"}));
}

TEST_F(HawlTest, ASightingMovesTheAnniversaryAndNeverRepeatsACharge)
{
    addAccount("2024-03-11 8000");
    charge("2025-03-01", "200");
    calendar.setFirstDay(1446, 9, {2025, 3, 2});
    EXPECT_EQ(assessedOn("2025-03-05"), QStringList{"waiting"});
    holding.charges.clear();
    EXPECT_EQ(assessedOn("2025-03-05"), QStringList{"2025-03-02 8000.00 200.00"});
}

TEST_F(HawlTest, ADipRestartsOnlyAContinuousYearAndZeroRestartsBoth)
{
    AccountHistory& account = addAccount("2024-03-11 8000 2024-08-01 2000 2024-09-01 9000");
    EXPECT_EQ(assessedOn("2025-09-01"), QStringList{"2025-03-01 9000.00 225.00"});
    account.balances[1].minorUnits = 0;
    EXPECT_EQ(assessedOn("2025-09-01"), QStringList{"2025-08-22 9000.00 225.00"});
    account.balances[1].minorUnits = 499'999;
    rules["hawl"] = "continuous";
    EXPECT_EQ(assessedOn("2025-09-01"), QStringList{"2025-08-22 9000.00 225.00"});
    EXPECT_THAT(workingOn("2025-09-01"), mentions("Earlier year lapsed|1 Aug 2024"));
}

TEST_F(HawlTest, WealthBelowTheNisabOnItsAnniversaryOwesNothingAndBeginsAgainLater)
{
    addAccount("2024-03-11 8000 2025-02-01 100 2025-06-26 6000");
    EXPECT_EQ(assessedOn("2026-06-16"), (QStringList{"2025-03-01 100.00 0.00", "2026-06-16 6000.00 150.00"}));
}

TEST_F(HawlTest, MoneyMovedBetweenAccountsCountsByTheBalanceRule)
{
    addAccount("2024-03-11 9000 2024-08-01 1000");
    addAccount("2024-03-11 6000 2024-08-01 14000 2025-01-01 20000");
    addAccount("2025-02-01 400");
    for (const auto& [rule, result] : QMap<QString, QString>{{"closing", "21400.00 535.00"},
                                                             {"lowest-combined", "15000.00 375.00"},
                                                             {"lowest-each", "7000.00 175.00"}}
                                          .toStdMap()) {
        rules["balance"] = rule;
        EXPECT_EQ(assessedOn("2025-03-01"), QStringList{"2025-03-01 " + result});
        rules["hawl"] = "none";
        EXPECT_EQ(assessedOn("2025-03-01"), QStringList{"2025-03-01 " + result});
        rules["hawl"] = "continuous";
    }
}

TEST_F(HawlTest, EachMissedYearHasItsOwnBalanceAndPriceAndNoOtherDayNeedsOne)
{
    addAccount("2023-03-23 9000 2023-09-01 7000 2024-06-01 12000");
    addGold("2023-03-23 60 2024-03-11 70 2025-03-01 150");
    EXPECT_EQ(assessedOn("2025-06-01"), (QStringList{"2024-03-11 7000.00 175.00", "2025-03-01 12000.00 0.00"}));
    EXPECT_EQ(concernsOn("2025-06-01"), QList{Concern::MissedYear});
    prices.removeAt(1);
    EXPECT_THAT(refusalOf([this] { std::ignore = assessedOn("2025-06-01"); }),
                AllOf(mentions("USD"), mentions("2024-03-11")));
}

TEST_F(HawlTest, APriceAloneCanBeginAYearAndBreakAContinuousOne)
{
    addAccount("2024-01-01 8000");
    addGold("2024-01-01 100 2024-03-11 90 2024-07-01 100 2024-07-07 90 2025-03-01 90 2025-06-26 90");
    EXPECT_EQ(assessedOn("2025-07-01"), QStringList{"2025-03-01 8000.00 200.00"});
    rules["hawl"] = "continuous";
    EXPECT_EQ(assessedOn("2025-07-01"), QStringList{"2025-06-26 8000.00 200.00"});
}

TEST_F(HawlTest, AYearGoesOnFromTheLastChargeWhateverHasBeenLearntOfEarlierDays)
{
    addAccount("2024-01-01 9000 2024-03-11 8000");
    charge("2025-03-01", "20");
    EXPECT_EQ(assessedOn("2026-02-17"), QStringList{"waiting"});
    EXPECT_THAT(workingOn("2026-02-17"), mentions("Year will end|18 Feb 2026 (1 Ramadan 1447 AH)"));
    EXPECT_EQ(concernsOn("2026-02-18"), (QList{Concern::OldBalance, Concern::LargeChange}));
}

TEST_F(HawlTest, WithNoHawlAHolderIsChargedOnceInAHijriYear)
{
    rules["hawl"] = "none";
    addAccount("2025-01-01 8000");
    charge("2025-03-01", "200");
    EXPECT_EQ(assessedOn("2025-01-01"), QStringList{"covered"});
    EXPECT_EQ(assessedOn("2025-06-25"), QStringList{"covered"});
    EXPECT_EQ(assessedOn("2025-06-26"), QStringList{"2025-06-26 8000.00 200.00"});
    EXPECT_EQ(concernsOn("2025-06-26"), QList{Concern::ChargedLately});
}

TEST_F(HawlTest, AnExemptAccountCountsForNothingAndItsYearBeginsWhenThatEnds)
{
    addAccount("2023-01-01 8000").exemptions = {{{}, Exemption::OptedOut}, {{2024, 3, 11}, Exemption::None}};
    EXPECT_EQ(assessedOn("2024-03-10"), QStringList{"exempt"});
    EXPECT_THAT(workingOn("2024-03-10"), mentions("Opted out, so 8,000.00 USD is left out: Held in trust"));
    EXPECT_EQ(assessedOn("2025-03-01"), QStringList{"2025-03-01 8000.00 200.00"});
}

TEST_F(HawlTest, CurrenciesArePooledAtTheRatioOfTheirGoldPrices)
{
    rules["currencies"] = "pooled";
    addAccount("2024-03-11 5000");
    addAccount("2024-03-11 20000", "MYR");
    addGold("2024-03-11 100 2025-03-01 90");
    addGold("2024-03-11 400 2025-03-01 420", "MYR");
    EXPECT_EQ(assessedOn("2025-03-01"), QStringList{"2025-03-01 9285.71 232.14"});
    EXPECT_THAT(workingOn("2025-03-01"), mentions("MYR in USD|20,000.00 MYR, with gold at 420.00 MYR a gram"));
    prices.removeLast();
    EXPECT_THAT(refusalOf([this] { std::ignore = assessedOn("2025-03-01"); }), mentions("MYR for 2025-03-01"));
}

TEST_F(HawlTest, TheWorkingGoesFromBalancesToRounding)
{
    addAccount("2024-03-11 9000 2024-12-01 10000.30");
    addGold("2024-03-11 70 2025-02-27 90.5");
    EXPECT_EQ(workingOn("2025-03-01").toStdString(),
              "Year began|11 Mar 2024 (1 Ramadan 1445 AH), when the wealth reached that day's nisab of 5,950.00 "
              "USD|9,000.00 USD\n"
              "Year ended|1 Mar 2025 (1 Ramadan 1446 AH), and the wealth did not reach zero in between|\n"
              "Account A1|Its balance since 1 Dec 2024|10,000.30 USD\n"
              "Wealth||10,000.30 USD\n"
              "Nisab|85 g of gold at 90.50 USD a gram, the price of 27 Feb 2025|7,692.50 USD\n"
              "Test|The wealth reaches the nisab, so the rate applies to all of it|\n"
              "Rate|2.5 % of 10,000.30 USD|250.0075 USD\n"
              "Rounding|To the nearest minor unit; a half goes up|250.01 USD\n"
              "Zakat due||250.01 USD");
}

/// The rule as it is written, a day at a time.
QList<QDate> anniversariesDayByDay(const Holding& holding, const AssessmentBasis& basis, QDate first)
{
    QList<QDate> ended;
    std::optional<HijriDate> ends;
    for (QDate day = first; day <= basis.day; day = day.addDays(1)) {
        Money wealth = Money::zero(holding.currency);
        for (const AccountHistory& account : holding.accounts)
            wealth += account.countedOn(day);
        const bool reaches = wealth >= basis.in(holding.currency).on(day).amount;
        if (ends && basis.calendar.dayOrLastOfMonth(*ends) == day) {
            ended += day;
            ends = reaches ? std::optional(ends->yearsLater(1)) : std::nullopt;
        } else if (!ends && reaches) {
            ends = basis.calendar.dateOf(day).yearsLater(1);
        } else if (basis.policy.hawl == HawlRule::Continuous ? !reaches : !wealth.isPositive()) {
            ends.reset();
        }
    }
    return ended;
}

TEST(HawlProperty, SkippingAheadFindsTheAnniversariesThatEveryDayWould)
{
    EXPECT_TRUE(rc::check([] {
        const auto between = [](int least, int most) {
            return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
        };
        const QDate first(2022, 1, 1);
        OneHolder holder;
        holder.rules["hawl"] = codeOf(between(0, 1) == 0 ? HawlRule::BothEnds : HawlRule::Continuous);
        for (int day = 0, price = 90; day < 1'200; day += 7, price = std::clamp(price + between(-3, 3), 60, 120))
            holder.addGold(isoText(first.addDays(day)) + u' ' + QString::number(price));
        for (int accounts = between(1, 3); accounts > 0; --accounts) {
            QStringList balances;
            for (int day = between(0, 300); day < 1'200; day += between(1, 500))
                balances << isoText(first.addDays(day)) << QString::number(std::max(0, between(-2, 12)) * 1'000);
            holder.addAccount(balances.join(u' '));
        }
        const AssessmentBasis basis = holder.basisOn(isoText(first.addDays(1'199)));
        QList<QDate> found;
        for (const Hawl& year : hawlsOf(holder.holding, basis).completed)
            found += year.ends;
        RC_ASSERT(found == anniversariesDayByDay(holder.holding, basis, first));
    }));
}

} // namespace
} // namespace diwan
