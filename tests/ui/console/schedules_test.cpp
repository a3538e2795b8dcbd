#include "tests/ui/console/console_fixture.h"

#include "services/storage/sqlite/sqlite_connection.h"
#include "ui/widgets/details_grid.h"

#include <QTabWidget>

namespace diwan {

class SchedulesTabTest : public ConsoleTest {
protected:
    void openSchedules()
    {
        go("jobs");
        driver.find<QTabWidget>("jobTabs").setCurrentIndex(1);
        ASSERT_TRUE(says("payments.resolveState", "The last run went well"));
        ASSERT_TRUE(says("notices.resendState", "The last run went well"));
    }

    [[nodiscard]] QString detail(const QString& caption) const
    {
        return driver.find<DetailsGrid>("payments.resolveDetails").valueOf(caption);
    }
};

TEST_F(SchedulesTabTest, AScheduleRunsWhenItIsDueAndOnRequest)
{
    openSandbox();
    openSchedules();
    EXPECT_EQ(detail("Every"), "30 s");
    const QString first = detail("Last run");
    clock.advance(std::chrono::seconds(30));
    ASSERT_TRUE(soon([&] { return detail("Last run") != first; }));

    const QString second = detail("Last run");
    clock.advance(std::chrono::seconds(2));
    driver.click("payments.resolveRun");
    EXPECT_FALSE(driver.find("payments.resolveRun").isEnabled());
    EXPECT_TRUE(eventuallyOnScreen([&] { return detail("Last run") != second; }));
    EXPECT_TRUE(announces("“Resolve pending card payments” has run"));
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
}

TEST_F(SchedulesTabTest, AnIntervalIsChangedInItsSetting)
{
    openSandbox();
    openSchedules();
    driver.click("payments.resolveChange");
    ASSERT_TRUE(appears("schedules.resolve_payments"));
    EXPECT_EQ(window.focusWidget(), &driver.find("schedules.resolve_payments"));
    driver.type("schedules.resolve_payments", "45s");
    driver.click("applySettings");
    ASSERT_TRUE(announces("in force"));
    openSchedules();
    EXPECT_TRUE(soon([this] { return detail("Every") == "45 s"; }));
}

TEST_F(SchedulesTabTest, AScheduleThatFailsNeedsAttentionUntilItRunsWell)
{
    openSandbox();
    openSchedules();
    go("overview");
    SqliteConnection outsider(bookPath, Connection::Access::Write);
    outsider.run("ALTER TABLE notice RENAME COLUMN claim TO hidden");
    clock.advance(std::chrono::minutes(1));
    ASSERT_TRUE(says("attention", "Schedules whose last run failed: 1"));
    driver.click("failedSchedulesAction");
    ASSERT_TRUE(says("notices.resendState", "The last run failed"));
    EXPECT_TRUE(says("notices.resendDetails", "Problem"));

    outsider.run("ALTER TABLE notice RENAME COLUMN hidden TO claim");
    clock.advance(std::chrono::minutes(1));
    EXPECT_TRUE(says("notices.resendState", "The last run went well"));
    go("overview");
    EXPECT_TRUE(soon([this] { return !driver.shows("failedSchedules"); }));
}

} // namespace diwan
