#include "tests/ui/console/console_fixture.h"

#include "app/assembly/institution.h"

namespace diwan {

class CrashFoundTest : public ConsoleTest {};

TEST_F(CrashFoundTest, OverviewPointsToACrashUntilItHasBeenShown)
{
    const qint64 lastNight = clock.wallTime().addSecs(-50'400).toMSecsSinceEpoch();
    Institution::createBook(bookPath, {"Test Trust", "USD", false}, clock);
    write("book.diwan-crash", QString("\ncrash %1 b 0 1 db-task-1\n").arg(lastNight, 0, 16));
    window.openBook(bookPath);
    ASSERT_TRUE(appears("workspace"));
    ASSERT_TRUE(says("crashFound", "Diwan crashed on 14 Jun 2026"));
    driver.click("crashFoundAction");
    EXPECT_TRUE(says("dumpVerdict", "it used memory that was not its own"));
    go("overview");
    EXPECT_FALSE(driver.shows("crashFound"));
}

} // namespace diwan
