#include "services/schedules/schedule_service.h"
#include "tests/services/zakat/zakat_fixture.h"

namespace diwan {
namespace {

class ZakatPricesTest : public ZakatTest {
protected:
    void SetUp() override
    {
        outside.reset();
        settings.sandbox = {};
        reopen();
    }

    QStringList pricesStored()
    {
        return rowsOf("SELECT metal, currency FROM price WHERE date = '2026-06-15' ORDER BY metal, currency");
    }
};

TEST_F(ZakatPricesTest, APriceFarFromTheLastOrNearTheOtherMetalIsStoredAndFlagged)
{
    EXPECT_EQ(setGold("100", {}, "2026-06-10").doubt, "");
    EXPECT_EQ(setGold("120", {}, "2026-06-11").doubt, "");
    EXPECT_THAT(setGold("3700", {}, "2026-06-12").doubt, mentions("120.00 USD a gram"));
    EXPECT_THAT(run(services().prices.set({"silver", "40", {}, "gram", "2026-06-10"})).doubt,
                mentions("too near gold"));
    run(services().prices.set({"silver", "40", {}, "troy-ounce", "2026-06-10"}));
    const Page<FlaggedPrice> listed = run(services().prices.list({}, {}, {.descending = true}));
    EXPECT_EQ(std::ranges::count(listed.rows, QString(), &FlaggedPrice::doubt), 2);
    EXPECT_EQ(run(services().prices.list("silver", {}, {})).total, 1);
}

TEST_F(ZakatPricesTest, SilverIsFetchedOnlyWhereItIsUsedOrAskedFor)
{
    EXPECT_EQ(run(services().prices.fetch()).size(), 1);
    run(services().zakatPolicies.putInForce("silver-both-ends"));
    EXPECT_EQ(run(services().prices.fetch()).size(), 2);
    EXPECT_EQ(run(services().prices.fetch("silver")).at(0).price.metal, Metal::Silver);
}

TEST_F(ZakatPricesTest, TheScheduleFetchesForAccountsAndLeavesATypedPriceAlone)
{
    run(services().schedules.run("prices.fetch"));
    EXPECT_THAT(pricesStored(), IsEmpty());
    importAccounts("A-1,Maryam,,USD,1,2026-05-31\nA-2,Yusuf,,MYR,1,2026-05-31\n");
    setGold("125");
    run(services().schedules.run("prices.fetch"));
    EXPECT_EQ(pricesStored(), (QStringList{"gold|MYR", "gold|USD"}));
    EXPECT_EQ(nisab(), "10625.00");
}

TEST_F(ZakatPricesTest, ABalanceThatReplacesAnotherForItsDayIsReported)
{
    importAccounts("A-1,Maryam,,USD,100,2026-05-31\n");
    const ImportReport report = importAccounts("A-1,Maryam,,USD,200,2026-05-31\n");
    EXPECT_THAT(report.warnings, ElementsAre(mentions("same account and day: 1")));
    EXPECT_THAT(report.notes.at(0).reason, mentions("100.00 USD"));
}

} // namespace
} // namespace diwan
