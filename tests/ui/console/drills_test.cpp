#include "services/runtime/runtime.h"
#include "tests/support/refusals.h"
#include "tests/ui/console/console_fixture.h"

#include <QTabWidget>

namespace diwan {
namespace {

class DrillsTabTest : public ConsoleTest {
protected:
    /// With the first of the demo's accounts in it, the book is not filled again.
    void openSmallDemo()
    {
        Institution::createBook(bookPath, {"Test Trust", "USD", true}, clock);
        cli({"accounts", "import",
             write("accounts.csv", "account,holder,currency,balance,date\nSAV-100001,Amina,USD,9000.00,2026-06-01\n")});
        window.openDemo(bookPath);
        ASSERT_TRUE(appears("workspace"));
        // Or a slow machine would spend the drill's patience, by the fast clock, on the first round of traffic.
        pauseTraffic();
        go("executors");
    }

    bool openTab(const QString& panel)
    {
        auto& tabs = driver.find<QTabWidget>("executorTabs");
        auto* found = tabs.findChild<QWidget*>(panel);
        if (found)
            tabs.setCurrentWidget(found);
        return found != nullptr;
    }

    [[nodiscard]] bool aThreadIsHeld()
    {
        return soon([this] {
            return std::ranges::count(services().runtime.batch.tasks(), u"drill.stuck-task"_qs, &TaskSnapshot::name)
                   == 1;
        });
    }
};

TEST_F(DrillsTabTest, OneClickStartsADrillWhichCanBeStoppedOrLeftToTheWindowsClosing)
{
    openSmallDemo();
    ASSERT_TRUE(openTab("drills"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
    driver.click("stuck-taskStart");
    ASSERT_TRUE(aThreadIsHeld());
    ASSERT_TRUE(eventuallyOnScreen([this] { return driver.shows("drillBar"); }));
    ASSERT_TRUE(says("drillBar", "Watch: One worker stays active"));
    EXPECT_FALSE(driver.shows("drills"));
    EXPECT_FALSE(driver.find("mail-outageStart").isEnabled());

    driver.click("drillStop");
    ASSERT_TRUE(says("drillBar", "The books check"));
    openTab("drills");
    ASSERT_TRUE(says("stuck-taskResult", "Stopped at"));
    driver.click("dismiss");
    EXPECT_FALSE(driver.shows("drillBar"));

    driver.click("stuck-taskStart");
    ASSERT_TRUE(aThreadIsHeld());
    EXPECT_TRUE(closeWindow());
}

TEST_F(DrillsTabTest, ABookOutsideTheDemoHasNoDrillsButHasASelfCheckThatCanFail)
{
    openRealBook();
    go("executors");
    EXPECT_FALSE(openTab("drills"));
    ASSERT_TRUE(openTab("selfCheck"));
    const auto verdictHas = [this](const QString& words) {
        return eventuallyOnScreen([&] { return driver.text("selfCheckVerdict").contains(words); });
    };
    ASSERT_TRUE(verdictHas("All 9 rules")) << driver.text("selfCheckVerdict").toStdString();
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());

    services().runtime.cpu.setBounds(100, 5'000'000);
    driver.click("selfCheckAgain");
    ASSERT_TRUE(verdictHas("1 of 9"));
    EXPECT_THAT(driver.text("bounded-queuesEvidence"), mentions("Broken: “Calculation” may hold 5,000,000"));
}

} // namespace
} // namespace diwan
