#include "tests/ui/console/console_fixture.h"

#include "services/donations/donation_service.h"
#include "services/monitoring/alerts/alerts.h"
#include "services/notices/notice_service.h"
#include "services/settings/settings_service.h"
#include "tests/support/conditions.h"

#include <QTabWidget>

namespace diwan {

class AlertsTabTest : public ConsoleTest {
protected:
    /// The fake clock runs so fast that ordinary work could look slow or stuck.
    void openWith(SettingChanges changes)
    {
        openSandbox();
        const SettingChanges calm{
            {"alerts.slow_answer", "1h"}, {"alerts.stuck_after", "1h"}, {"alerts.low_disk_mb", "0"}};
        for (const auto& [key, value] : calm.asKeyValueRange())
            changes.insert(key, changes.value(key, value));
        change(changes);
    }

    void change(const SettingChanges& changes) { finish(services().settings.change(changes)); }
    /// Faster than soon(), since an alert has to stay away for seconds.
    [[nodiscard]] bool allClear()
    {
        return soon([this] {
            clock.advance(std::chrono::milliseconds(500));
            return services().alerts.active().isEmpty();
        });
    }
    [[nodiscard]] bool isRaised(AlertKind kind) const
    {
        return std::ranges::count(services().alerts.active(), kind, &Alert::kind) > 0;
    }
};

TEST_F(AlertsTabTest, TheLightOpensTheAlertWhichStaysListedOnceItHasCleared)
{
    openWith({{"alerts.low_disk_mb", "1000000000"}});
    ASSERT_TRUE(says("healthLight", "The disk is nearly full"));
    EXPECT_TRUE(says("attention", "MB are left in"));
    go("executors");
    EXPECT_TRUE(says("verdict", "The disk is nearly full"));
    driver.click("healthLight");
    ASSERT_TRUE(says("alertCard", "Move or delete other files"));
    EXPECT_TRUE(says("alertSummary", "1 alert is active"));
    EXPECT_EQ(driver.text("alertStep"), "Open the folder");
    EXPECT_FALSE(driver.shows("alertDump"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());

    change({{"alerts.low_disk_mb", "0"}});
    ASSERT_TRUE(allClear());
    ASSERT_TRUE(says("alertSummary", "No alert is active"));
    EXPECT_TRUE(says("alertSpan", "and cleared after"));
    EXPECT_EQ(driver.cell("alertTable", 0, 0), "Cleared");
    EXPECT_FALSE(driver.shows("alertStep"));
    driver.click("alertThresholds");
    EXPECT_TRUE(appears("alerts.slow_answer"));
}

TEST_F(AlertsTabTest, OverviewTellsOfFailingMessagesOnceAndTheAlertResendsThem)
{
    openWith({{"sandbox.failure_percent", "100"},
              {"services.mail.retry.attempts", "1"},
              {"services.mail.time_limit", "1h"},
              {"alerts.failed_notices", "1"}});
    finish(services().donations.give({.donor = {"Amina", "amina@example.org"}, .amount = "1"}));
    ASSERT_TRUE(says("alert1", "1 message has not left"));
    EXPECT_FALSE(driver.shows("failedNotices"));
    driver.click("alert1Action");
    ASSERT_TRUE(appears("alertDump"));

    change({{"sandbox.failure_percent", "0"}});
    driver.click("alertStep");
    EXPECT_TRUE(announces("Messages sent: "));
    EXPECT_TRUE(allClear());
    driver.click("alertDump");
    EXPECT_TRUE(says("dumpVerdict", "Messages are failing"));
}

TEST_F(AlertsTabTest, AWindowThatWasHeldSaysSoAfterwards)
{
    openWith({{"alerts.stuck_after", "2s"}});
    // This is the window's thread, and it runs no events meanwhile.
    ASSERT_TRUE(eventually([this] {
        clock.advance(std::chrono::milliseconds(20));
        return isRaised(AlertKind::StalledWindow);
    }));
    ASSERT_TRUE(allClear());
    go("executors");
    driver.find<QTabWidget>("executorTabs").setCurrentWidget(&driver.find("alerts"));
    EXPECT_TRUE(soon([this] {
        QStringList headlines;
        for (int row = 0; row < driver.rowCount("alertTable"); ++row)
            headlines += driver.cell("alertTable", row, 1);
        return headlines.contains("The window froze");
    }));
}

} // namespace diwan
