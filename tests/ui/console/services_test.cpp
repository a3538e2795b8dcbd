#include "tests/ui/console/console_fixture.h"

#include "services/donations/donation_service.h"
#include "services/oversight/policy_service.h"
#include "services/settings/settings_service.h"

#include <QJsonArray>
#include <QTabWidget>
#include <QTableView>

namespace diwan {

class ServicesTabTest : public ConsoleTest {
protected:
    void openServices() const
    {
        go("executors");
        driver.find<QTabWidget>("executorTabs").setCurrentIndex(1);
    }

    void give(const QString& method)
    {
        start(services().donations.give({.donor = {"Amina"}, .amount = "1", .method = method}));
    }

    [[nodiscard]] int rowOf(const QString& operation) const
    {
        for (int row = 0; row < driver.rowCount("operationTable"); ++row) {
            if (driver.cell("operationTable", row, 0) == operation)
                return row;
        }
        return -1;
    }

    [[nodiscard]] bool isAudited(const QString& action) const
    {
        return !cli({"audit", "list", "--operation", action})["entries"].toArray().isEmpty();
    }
};

TEST_F(ServicesTabTest, AnOutageLightsTheHeaderWhichLeadsToTheBreakerAndItsReset)
{
    openSandbox();
    finish(services().settings.change({{"sandbox.failure_percent", "100"},
                                       {"services.gateway.breaker.minimum_calls", "2"},
                                       {"services.gateway.breaker.open_for", "24h"}}));
    give("card");
    give("card");
    ASSERT_TRUE(says("healthLight", "Card gateway is down"));
    EXPECT_TRUE(says("attention", "Card gateway is down"));
    driver.click("healthLight");
    ASSERT_TRUE(appears("alertStep"));
    driver.click("alertStep");
    ASSERT_TRUE(says("gatewayBreaker", "Down, next try in 23 h"));
    EXPECT_TRUE(says("gatewayService", "Failed: 100 % of the last 2"));
    EXPECT_FALSE(driver.shows("mailReset"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());

    finish(services().settings.change({{"sandbox.failure_percent", "0"}}));
    driver.click("gatewayReset");
    EXPECT_TRUE(announces("Calls to Card gateway go through again"));
    clock.advance(std::chrono::seconds(8));
    EXPECT_TRUE(says("healthLight", "Keeping up"));
    EXPECT_TRUE(isAudited("breakers.reset"));
}

TEST_F(ServicesTabTest, ARealBookSaysThatItHasNoOutsideServices)
{
    openRealBook();
    openServices();
    EXPECT_TRUE(says("services", "No outside services are set up"));
    EXPECT_FALSE(driver.shows("gatewayBreaker"));
}

TEST_F(ServicesTabTest, OperationsAreCountedLiveAndKeepTheirSelectionWhenSorted)
{
    openRealBook();
    openServices();
    give("cash");
    ASSERT_TRUE(soon([this] { return rowOf("donations.add") >= 0; }));
    EXPECT_THAT(driver.cell("operationTable", rowOf("donations.add"), 6), mentions("access › metrics › validation"));
    driver.clickRow("operationTable", rowOf("donations.add"));
    driver.clickHeading("operationTable", 1);
    driver.clickHeading("operationTable", 1);
    for (int gift = 0; gift < 200; ++gift)
        give("cash");
    give("barter");
    ASSERT_TRUE(soon([this] { return driver.cell("operationTable", 0, 1) == "202"; }));
    EXPECT_EQ(rowOf("donations.add"), 0);
    EXPECT_TRUE(says("operationPolicies", "donations.add: trace › access"));
    EXPECT_EQ(driver.cell("operationTable", 0, 2), "1");
    EXPECT_TRUE(driver.find<QTableView>("operationTableView").selectionModel()->isRowSelected(0));
}

TEST_F(ServicesTabTest, ACacheCanBeEmptiedAndLeadsToItsSetting)
{
    openSandbox();
    openServices();
    finish(services().donations.give({.donor = {"Amina"}, .amount = "1"}));
    finish(services().donations.give({.donor = {"Omar"}, .amount = "1"}));
    ASSERT_TRUE(says("fundsCache", "Holds 1 of 1,000 · hit rate 50 %"));
    driver.click("fundsEvict");
    EXPECT_TRUE(says("fundsCache", "Holds 0 of 1,000"));
    EXPECT_TRUE(isAudited("caches.evict"));

    driver.click("fundsSettings");
    ASSERT_TRUE(appears("caches.funds"));
    driver.type("caches.funds", "maximumSize=3");
    driver.click("applySettings");
    ASSERT_TRUE(announces("in force"));
    openServices();
    EXPECT_TRUE(says("fundsCache", "Holds 0 of 3 · hits are not counted"));
    driver.click("smsSettings");
    EXPECT_TRUE(appears("services.sms.retry.attempts"));
}

TEST_F(ServicesTabTest, AnExecutorIsResizedFromItsChartsEvenWhileTheyArePaused)
{
    openRealBook();
    driver.click("externalApiTile");
    driver.click("pause");
    driver.click("changeLimits");
    ASSERT_TRUE(appears("settingsForm"));
    EXPECT_FALSE(driver.find("submit").isEnabled());
    fill({{"executors.external_api.core_threads", "40"},
          {"executors.external_api.max_threads", "30"},
          {"executors.external_api.queue", "5"}});
    driver.click("submit");
    EXPECT_TRUE(says("executors.external_api.core_threadsNote", "cannot be more than the most threads"));
    EXPECT_TRUE(says("executors.external_api.queueNote", "10000"));

    fill({{"executors.external_api.core_threads", "20"}, {"executors.external_api.queue", "12000"}});
    driver.click("submit");
    ASSERT_TRUE(announces("The new limits of “Outside services” are in force"));
    EXPECT_TRUE(says("executorAbout", "threads 20–30, queue 12,000"));
    EXPECT_EQ(services().runtime.externalApi.options().threads.max, 30);
    EXPECT_TRUE(isAudited("settings.change"));
    driver.click("allExecutors");
    EXPECT_TRUE(says("externalApiCard", "threads 20–30, queue 12,000"));
}

} // namespace diwan
