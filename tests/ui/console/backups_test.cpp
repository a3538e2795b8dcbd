#include "tests/ui/console/console_fixture.h"

#include <QTabWidget>

namespace diwan {

using BackupsTabTest = ConsoleTest;

TEST_F(BackupsTabTest, ADamagedBookLeadsToItsLastBackup)
{
    openSandbox();
    go("jobs");
    driver.find<QTabWidget>("jobTabs").setCurrentIndex(2);
    driver.click("backUpNow");
    ASSERT_TRUE(hasRows("backupTable", 1));
    EXPECT_TRUE(driver.unnamedControls().isEmpty());
    cli({"donations", "add", "--donor", "Amina", "--amount", "5", "--by", "card"});
    driver.click("closeBook");
    ASSERT_TRUE(appears("restoreBook"));

    ASSERT_TRUE(QFile::resize(bookPath, 8'192));
    window.openBook(bookPath);
    ASSERT_TRUE(appears("restoreDamaged"));
    driver.click("restoreDamaged");
    ASSERT_TRUE(appears("restoreForm"));
    EXPECT_EQ(driver.text("book"), bookPath);
    driver.click("submit");
    EXPECT_TRUE(appears("showFound"));
}

} // namespace diwan
