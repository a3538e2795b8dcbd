#include "tests/app/cli/program_fixture.h"
#include "tests/support/conditions.h"

#include <future>

namespace diwan {
namespace {

using DrillCommandTest = ProgramTest;
using SelfCheckCommandTest = ProgramTest;

TEST_F(DrillCommandTest, ADrillSaysWhichAlertCameAndWentAndThatTheBooksCheck)
{
    using namespace std::chrono_literals;
    // With the first of the demo's accounts in it, the book is not filled again.
    ASSERT_EQ(cli("prices set gold 100 USD --per gram").status, 0);
    const QString accounts = fileOf("account,holder,currency,balance,date\nSAV-100001,Amina,USD,9000.00,2026-06-01\n");
    ASSERT_EQ(cli("accounts import", {accounts}).status, 0);

    const Instant slowFrom = clock.now() + 100s;
    auto running = std::async(std::launch::async, [this] { return json("demo --drill stuck-task"); });
    ASSERT_TRUE(eventually([&] {
        // On a slow machine the clock must not run on to the end of the drill's patience.
        clock.advance(clock.now() < slowFrom ? Duration(20ms) : Duration(200us));
        return running.wait_for(0s) == std::future_status::ready;
    }));
    const QJsonValue report = running.get();
    EXPECT_EQ(report["ok"], true);
    EXPECT_EQ(report["drill"]["outcome"].toString(), "passed");
    EXPECT_EQ(report["drill"]["alert"]["kind"].toString(), "blocked-thread");
    EXPECT_LT(report["drill"]["alert"]["raised"].toString(), report["drill"]["alert"]["cleared"].toString());
}

TEST_F(DrillCommandTest, AnUnknownDrillIsRefusedWithTheChoicesBeforeAnythingIsMade)
{
    const ProgramResult result = cli("demo --drill flood");
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.errors, mentions("ramadan-rush"));
    EXPECT_EQ(json("donations totals")["count"], 0);
}

TEST_F(SelfCheckCommandTest, ItListsEachRuleAndFailsWhenOneIsBroken)
{
    const QJsonValue sound = json("self-check");
    EXPECT_EQ(sound["ok"], true);
    EXPECT_EQ(sound["rules"].toArray().size(), 9);

    const ProgramResult broken = cli("self-check --set executors.io.tasks_in_flight=5000000");
    EXPECT_EQ(broken.status, 1);
    EXPECT_THAT(broken.errors, mentions("Queues are bounded"));
    EXPECT_THAT(broken.output, mentions("may hold 5,000,000"));
}

} // namespace
} // namespace diwan
