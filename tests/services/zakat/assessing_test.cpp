#include "services/oversight/book_watcher.h"
#include "services/oversight/policy_service.h"
#include "tests/services/zakat/zakat_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

TEST_F(ZakatTest, ThePriceIsTheLatestOnOrBeforeTheDayAndAtMostAWeekOld)
{
    setGold("80", {}, "2026-05-01");
    EXPECT_EQ(nisab("2026-05-01"), "6800.00");
    EXPECT_EQ(nisab("2026-05-08"), "6800.00");
    EXPECT_THAT(refusalOf([this] { nisab("2026-05-09"); }),
                AllOf(mentions("USD"), mentions("2026-05-09"), mentions("7 days")));
    EXPECT_THAT(refusalOf([this] { nisab("2026-04-30"); }), mentions("on or before 2026-04-30"));
    settings.oldestPriceDays = 8;
    reopen();
    EXPECT_EQ(nisab("2026-05-09"), "6800.00");
}

TEST_F(ZakatTest, APriceThatMakesTheNisabZeroIsNotUsed)
{
    setGold("0.00001");
    EXPECT_THAT(refusalOf([this] { nisab(); }), mentions("zero"));
}

TEST_F(ZakatTest, ManyCallersShareOneLoadOfTheNisab)
{
    constexpr int count = 200;
    std::vector<Started<NisabUnderPolicy>> calls;
    calls.reserve(count);
    for (int index = 0; index < count; ++index)
        calls.push_back(start(services().assessments.nisab({}, {})));
    for (Started<NisabUnderPolicy>& call : calls)
        EXPECT_EQ(call.take().amount.toString(), "8500.00");
    EXPECT_EQ(services().policies.report().caches.at(0).stats.loads, 1);
}

TEST_F(ZakatTest, TheNisabIsKeptForFiveMinutes)
{
    EXPECT_EQ(nisab(), "8500.00");
    tamper("UPDATE price SET price = '200'");
    clock.advance(299s);
    EXPECT_EQ(nisab(), "8500.00");
    clock.advance(1s);
    EXPECT_EQ(nisab(), "17000.00");
}

TEST_F(ZakatTest, ANewPriceDropsTheNisabAtOnce)
{
    EXPECT_EQ(nisab(), "8500.00");
    setGold("110");
    EXPECT_EQ(nisab(), "9350.00");
    run(services().prices.import({{writeFile("gold.csv", "date,price\n2026-06-15,120\n")}, "gold", "gram"}));
    EXPECT_EQ(nisab(), "10200.00");
}

TEST_F(ZakatTest, APriceSetByAnotherProcessIsUsedByTheNextAssessment)
{
    importAccounts("A-1,Maryam,,USD,9000,2026-05-31\n");
    EXPECT_EQ(assess("A-1").due.toString(), "225.00");
    const Institution other(path, Configuration(settings), clock, {outside});
    other.services().runtime.io.blockingRun("test", other.services().prices.set({"gold", "110", {}, "gram"}));
    EXPECT_EQ(assess("A-1").due.toString(), "0.00");
}

TEST_F(ZakatTest, AWatchingProcessHearsOfAnothersPriceAndDropsItsNisab)
{
    std::atomic<int> changes = 0;
    const auto subscription =
        services().events.subscribe<BookChangedElsewhere>([&changes](const BookChangedElsewhere&) { ++changes; });
    institution->keepWatch();
    ASSERT_TRUE(eventually([&changes] { return changes == 1; }));
    EXPECT_EQ(nisab(), "8500.00");
    const Institution other(path, Configuration(settings), clock, {outside});
    other.services().runtime.io.blockingRun("test", other.services().prices.set({"gold", "110", {}, "gram"}));
    ASSERT_TRUE(asTimePasses([&changes] { return changes == 2; }, 5ms));
    EXPECT_EQ(nisab(), "9350.00");
}

TEST_F(ZakatTest, AccountsArePooledByHolderIdAndCurrencyAndNeverByName)
{
    importAccounts("A-1,Maryam,H1,USD,5000,2026-05-31\nA-2,Maryam,H1,USD,4500,2026-05-31\n"
                   "A-3,Maryam,H1,USD,-500,2026-05-31\nA-4,Maryam,H1,EUR,7000,2026-05-31\n"
                   "B-1,Yusuf,,USD,5000,2026-05-31\nB-2,Yusuf,,USD,5000,2026-05-31\n");
    EXPECT_EQ(assess("A-2").due.toString(), "225.00");
    EXPECT_EQ(assess("B-1").base.toString(), "5000.00");
}

TEST_F(ZakatTest, AFillerInPlaceOfAHolderIdPoolsNobody)
{
    importAccounts("A-1,Maryam,NULL,USD,5000,2026-05-31\nA-2,Yusuf,NULL,USD,5000,2026-05-31\n"
                   "B-1,Sana,0,USD,5000,2026-05-31\nB-2,Bilal,0,USD,5000,2026-05-31\n");
    EXPECT_EQ(assess("A-1").base.toString(), "5000.00");
    EXPECT_EQ(assess("B-1").base.toString(), "5000.00");
}

TEST_F(ZakatTest, AnAccountCountsWithItsLatestBalanceByTheDay)
{
    setGold("100", {}, "2026-05-30");
    importAccounts("A-1,Maryam,,USD,20000,2026-06-02\nA-1,Maryam,,USD,10000,2026-05-31\n");
    EXPECT_EQ(assess("A-1", "2026-06-01").due.toString(), "250.00");
    EXPECT_EQ(assess("A-1", "2026-06-02").due.toString(), "500.00");
    EXPECT_EQ(errorFrom(services().assessments.assess("A-1", "2026-05-30")).code(), "no-balance");
}

TEST_F(ZakatTest, AnAssessmentIsPublishedOnceItIsAuditedAndAnUnknownAccountIsNot)
{
    importAccounts("A-1,Maryam,,USD,10000,2026-05-31\n");
    QStringList heard;
    const auto subscription = services().events.subscribe<AccountAssessed>([&](const AccountAssessed& event) {
        heard << event.assessment.due.toString()
              << rowsOf("SELECT outcome FROM audit_entry WHERE operation = 'zakat.assess'");
    });
    assess("A-1");
    const Error error = errorFrom(services().assessments.assess("A-9", {}));
    EXPECT_EQ(error.code(), "unknown-account");
    EXPECT_THAT(error.message(), mentions("A-9"));
    EXPECT_EQ(heard, (QStringList{"250.00", "success"}));
}

} // namespace
} // namespace diwan
