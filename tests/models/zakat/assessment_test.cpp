#include "models/zakat/assessment.h"
#include "tests/support/refusals.h"

namespace diwan {
namespace {

QString nisabAt(const QString& price, WeightUnit unit, const QString& currency = "USD")
{
    return MetalPrice{Metal::Gold, Currency::parse(currency), {}, Decimal::parse(price), unit}
        .valueOf(Decimal(85))
        .toString();
}

QString dueOn(const QString& wealth)
{
    const Currency dollar = Currency::parse("USD");
    return zakatOn(Money::parse(wealth, dollar), Money::parse("11554.34", dollar), {}).toString();
}

TEST(NisabTest, ItIsRoundedOnceToTheMinorUnit)
{
    EXPECT_EQ(nisabAt("4228", WeightUnit::TroyOunce), "11554.34");
    EXPECT_EQ(nisabAt("80.001", WeightUnit::Gram), "6800.09");
    EXPECT_EQ(nisabAt("41.7345", WeightUnit::Gram, "KWD"), "3547.433");
    EXPECT_EQ(nisabAt("20000.1", WeightUnit::Gram, "JPY"), "1700009");
}

TEST(NisabTest, WealthAtItPaysOnTheWholeAndACentLessPaysNothing)
{
    EXPECT_EQ(dueOn("11554.34"), "288.86");
    EXPECT_EQ(dueOn("11554.33"), "0.00");
    EXPECT_EQ(dueOn("-20000"), "0.00");
}

TEST(NisabTest, HalfACentOfZakatIsRoundedUp)
{
    EXPECT_EQ(dueOn("100000.20"), "2500.01");
    EXPECT_EQ(dueOn("100000.19"), "2500.00");
}

} // namespace
} // namespace diwan
