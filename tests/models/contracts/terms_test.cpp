#include "models/calendar/dates.h"
#include "models/contracts/terms.h"
#include "models/validation/validator.h"
#include "tests/support/refusals.h"

#include <rapidcheck.h>

namespace diwan {
namespace {

Terms termsOf(const TermsRequest& request)
{
    return validated(request, {.currency = Currency::parse("USD")});
}

QStringList scheduleOf(const TermsRequest& request)
{
    QStringList rows;
    for (const Instalment& row : termsOf(request).schedule)
        rows += isoText(row.due) + u' ' + row.amount().toString() + u' ' + row.profit.toString();
    return rows;
}

TEST(TermsTest, ProfitIsOnTheCostLessTheDownPayment)
{
    const Terms terms =
        termsOf({.cost = "12000", .downPayment = "2000", .rate = "6", .months = "12", .start = "2025-01-15"});
    EXPECT_EQ(terms.price().toString(), "12600.00");
    EXPECT_EQ(terms.schedule.first().amount().toString(), "883.33");
    EXPECT_EQ(terms.schedule.last().amount().toString(), "883.37");
}

TEST(TermsTest, AShortMonthCutsOnlyItsOwnDueDate)
{
    EXPECT_EQ(scheduleOf({.cost = "900", .profit = "100", .months = "3", .start = "2024-01-31"}),
              (QStringList{"2024-02-29 333.33 33.33", "2024-03-31 333.33 33.33", "2024-04-30 333.34 33.34"}));
    EXPECT_EQ(scheduleOf({.cost = "300", .rate = "0", .months = "3", .firstDue = "2025-01-31"}),
              (QStringList{"2025-01-31 100.00 0.00", "2025-02-28 100.00 0.00", "2025-03-31 100.00 0.00"}));
}

TEST(TermsTest, TheLastRowTakesWhatRoundingLeaves)
{
    EXPECT_EQ(scheduleOf({.cost = "1000", .profit = "30", .months = "3", .start = "2025-01-01", .roundTo = "50"}),
              (QStringList{"2025-02-01 350.00 10.00", "2025-03-01 350.00 10.00", "2025-04-01 330.00 10.00"}));
}

TEST(TermsTest, AUnitThatLeavesNothingForTheLastRowIsRefused)
{
    const TermsRequest request{.cost = "200", .rate = "0", .months = "3", .start = "2025-01-01", .roundTo = "100"};
    EXPECT_THAT(refusalOf([&] { termsOf(request); }), mentions("round-to"));
}

TEST(TermsTest, EveryWrongTermIsNamedAtOnce)
{
    const TermsRequest request{.cost = "10", .downPayment = "10", .rate = "-1", .months = "0", .start = "2025-02-30"};
    QStringList fields;
    const Error error = errorOf([&] { termsOf(request); });
    for (const Violation& violation : error.violations())
        fields += violation.field;
    EXPECT_EQ(fields, (QStringList{"rate", "months", "start", "down-payment"}));
}

TEST(TermsTest, OfRateAndProfitAndOfTheTwoDatesExactlyOneIsGiven)
{
    const auto both =
        mentions("rate \"5\": Give either a rate or a fixed profit.\n  start \"2025-01-01\": Give either");
    EXPECT_THAT(refusalOf([] {
                    termsOf({.cost = "9",
                             .rate = "5",
                             .profit = "1",
                             .months = "3",
                             .start = "2025-01-01",
                             .firstDue = "2025-02-01"});
                }),
                both);
    EXPECT_THAT(refusalOf([] { termsOf({.cost = "9", .months = "3"}); }),
                mentions("rate: Give either a rate or a fixed profit.\n  start: Give either"));
}

TEST(TermsTest, APriceThatWouldOverflowIsRefused)
{
    EXPECT_THROW(termsOf({.cost = "90000000000000000", .rate = "50", .months = "12", .start = "2025-01-01"}), Error);
}

TEST(TermsTest, TheRowsOfAnyScheduleAddUpExactly)
{
    EXPECT_TRUE(rc::check([] {
        const auto cost = *rc::gen::inRange<qint64>(100'000, 1'000'000'000'000);
        const auto down = *rc::gen::inRange<qint64>(0, cost / 2);
        const auto basisPoints = *rc::gen::inRange<qint64>(0, 3'000);
        const auto months = *rc::gen::inRange(1, 121);
        const Terms terms = termsOf({.cost = QString::number(cost),
                                     .currency = "JPY",
                                     .downPayment = QString::number(down),
                                     .rate = Decimal(basisPoints, 2).toString(),
                                     .months = QString::number(months),
                                     .start = "2024-01-31"});
        qint64 principal = 0;
        qint64 profit = 0;
        for (const Instalment& row : terms.schedule) {
            RC_ASSERT(!row.principal.isNegative() && !row.profit.isNegative());
            RC_ASSERT(row.due.day() == row.due.daysInMonth());
            principal += row.principal.minorUnits();
            profit += row.profit.minorUnits();
        }
        RC_ASSERT(terms.schedule.size() == months);
        RC_ASSERT(principal == cost - down);
        RC_ASSERT(profit == ((cost - down) * basisPoints * months + 60'000) / 120'000);
    }));
}

} // namespace
} // namespace diwan
