#include "models/contracts/terms.h"
#include "models/validation/validator.h"
#include "tests/support/refusals.h"

#include <rapidcheck.h>

namespace diwan {
namespace {

Terms quoted(TermsRequest request)
{
    request.start = "2025-01-01";
    return validated(request, {.currency = Currency::parse("USD")});
}

/// Each row's principal and profit.
QStringList splitOf(const Terms& terms)
{
    QStringList rows;
    for (const Instalment& row : terms.schedule)
        rows += row.principal.toString() + u'+' + row.profit.toString();
    return rows;
}

TEST(ScheduleTest, AnAnnuityIsLevelWithProfitOnTheBalance)
{
    const Terms terms = quoted({.cost = "1000", .rate = "12", .months = "3", .method = "annuity"});
    EXPECT_EQ(splitOf(terms), (QStringList{"330.02+10.00", "333.32+6.70", "336.66+3.37"}));
    EXPECT_EQ(terms.price().toString(), "1020.07");
    EXPECT_EQ(terms.effectiveRatePercent.toString(), "12");
    EXPECT_EQ(quoted({.cost = "200000", .rate = "6", .months = "360", .method = "annuity"})
                  .schedule.first()
                  .amount()
                  .toString(),
              "1199.10");
    EXPECT_EQ(splitOf(quoted({.cost = "100", .rate = "0", .months = "3", .method = "annuity"})).last(), "33.34+0.00");
}

TEST(ScheduleTest, EqualPrincipalFallsAndCanBeRounded)
{
    TermsRequest request{.cost = "1000", .rate = "12", .months = "3", .method = "equal-principal"};
    EXPECT_EQ(splitOf(quoted(request)), (QStringList{"333.33+10.00", "333.33+6.67", "333.34+3.33"}));
    request.roundTo = "5";
    EXPECT_EQ(splitOf(quoted(request)), (QStringList{"335.00+10.00", "333.35+6.65", "331.65+3.32"}));
}

TEST(ScheduleTest, AFixedProfitIsKeptExactlyAndOnlyItsSpreadDiffers)
{
    TermsRequest request{.cost = "1000", .profit = "155", .months = "2", .method = "annuity"};
    EXPECT_EQ(splitOf(quoted(request)), (QStringList{"475.81+101.69", "524.19+53.31"}));
    request.method = "equal-principal";
    EXPECT_EQ(splitOf(quoted(request)), (QStringList{"500.00+103.33", "500.00+51.67"}));
}

TEST(ScheduleTest, AFlatRateIsNearlyDoubledInEffect)
{
    EXPECT_EQ(quoted({.cost = "50000", .rate = "5", .months = "84"}).effectiveRatePercent.toString(), "8.97");
    EXPECT_EQ(quoted({.cost = "100", .profit = "1", .months = "1"}).effectiveRatePercent.toString(), "12");
    EXPECT_EQ(quoted({.cost = "100", .rate = "0", .months = "7"}).effectiveRatePercent.toString(), "0");
}

TEST(ScheduleTest, DirectCostsJoinTheCostBeforeTheProfit)
{
    const Terms terms =
        quoted({.cost = "9500", .downPayment = "9600", .rate = "10", .months = "12", .directCosts = "500"});
    EXPECT_EQ((QStringList{terms.cost.toString(), terms.profit.toString()}), (QStringList{"10000.00", "40.00"}));
    EXPECT_THAT(refusalOf([] { quoted({.cost = "1", .rate = "1", .months = "1", .directCosts = "-1"}); }),
                mentions("direct-costs"));
}

TEST(ScheduleTest, AnInstalmentThatWouldNotCoverItsProfitIsRefused)
{
    EXPECT_THAT(refusalOf([] {
                    quoted({.cost = "14000", .rate = "12", .months = "600", .method = "annuity", .roundTo = "100"});
                }),
                mentions("round-to"));
}

TEST(ScheduleTest, ByAnyMethodInAnyCurrencyRowsAddUpAndTheEffectiveRateIsTheAgreedOne)
{
    EXPECT_TRUE(rc::check([] {
        const auto between = [](qint64 least, qint64 most) {
            return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
        };
        const Currency currency = Currency::parse(QStringList{"JPY", "USD", "KWD"}.at(between(0, 2)));
        const Money cost(between(100'000'000, 9'000'000'000'000), currency);
        const Decimal rate(between(0, 2'400), 2);
        const auto method = ProfitMethod(between(0, 2));
        TermsRequest request{.cost = cost.toString(),
                             .currency = currency.code(),
                             .rate = rate.toString(),
                             .months = QString::number(between(1, 240)),
                             .method = codeOf(method)};
        const Terms byRate = quoted(request);
        request.rate.clear();
        request.profit = byRate.profit.toString();
        for (const Terms& terms : {byRate, quoted(request)}) {
            Money principal = Money::zero(currency);
            Money profit = principal;
            for (const Instalment& row : terms.schedule) {
                RC_ASSERT(!row.principal.isNegative() && !row.profit.isNegative());
                principal += row.principal;
                profit += row.profit;
            }
            RC_ASSERT(principal == cost && profit == byRate.profit && terms.profit == profit);
            RC_ASSERT(method == ProfitMethod::Flat || terms.effectiveRatePercent == rate);
        }
    }));
}

} // namespace
} // namespace diwan
