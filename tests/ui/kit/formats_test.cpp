#include "models/formats/formats.h"

#include "tests/support/printers.h"

namespace diwan {

namespace {

using namespace std::chrono_literals;

Money minor(qint64 units, const QString& code)
{
    return {units, Currency::parse(code)};
}

TEST(Formats, AnAmountHasItsCurrencysDecimalsAndEveryDigitAtThe64BitEdge)
{
    EXPECT_EQ(formatMoney(minor(125'000, "USD")), "1,250.00 USD");
    EXPECT_EQ(formatMoney(minor(-5, "KWD")), "-0.005 KWD");
    EXPECT_EQ(formatMoney(minor(1250, "JPY")), "1,250 JPY");
    EXPECT_EQ(formatAmount(minor(std::numeric_limits<qint64>::min(), "USD")), "-92,233,720,368,547,758.08");
}

TEST(Formats, AnAmountFollowsTheLocalesMarksAndDigits)
{
    EXPECT_EQ(formatAmount(minor(123'456'705, "USD"), QLocale("id_ID")), "1.234.567,05");
    EXPECT_EQ(formatAmount(minor(123'405, "USD"), QLocale("ar_EG")), "١٬٢٣٤٫٠٥");
}

TEST(Formats, TotalsNeverAddOneCurrencyToAnother)
{
    Totals totals;
    EXPECT_EQ(formatTotals(totals), "0");
    totals.add(minor(500, "USD"));
    totals.add(minor(1000, "EUR"));
    EXPECT_EQ(formatTotals(totals), "10.00 EUR · 5.00 USD");
}

TEST(Formats, CountsDatesAndDurationsAreShort)
{
    EXPECT_EQ(formatCompact(999), "999");
    EXPECT_EQ(formatCompact(12'450), "12.5k");
    EXPECT_EQ(formatCompact(-3'000'000), "-3M");
    EXPECT_EQ(formatDateTime(QDateTime({2026, 3, 5}, {14, 5, 9})), "5 Mar 2026 14:05:09");
    EXPECT_EQ(formatDateTime({}), "");
    EXPECT_EQ(formatDuration(1250ms), "1.2 s");
    EXPECT_EQ(formatDuration(125s), "2 min 5 s");
}

} // namespace

} // namespace diwan
