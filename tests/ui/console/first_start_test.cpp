#include "services/folders/standard_folders.h"
#include "tests/support/refusals.h"
#include "tests/ui/console/console_fixture.h"

#include <QFileOpenEvent>
#include <QPlainTextEdit>

namespace diwan {

using FirstStartTest = ConsoleTest;

TEST_F(FirstStartTest, ABookWithOnlyANameGoesToTheStandardFolder)
{
    qputenv("XDG_DATA_HOME", folder.filePath("data").toUtf8());
    driver.click("newBook");
    fill({{"name", "Al Noor"}});
    driver.click("submit");
    ASSERT_TRUE(says("bookName", "Al Noor"));
    EXPECT_TRUE(QFile::exists(booksFolder() + "/Al-Noor.diwan"));
    EXPECT_FALSE(driver.shows("demoBadge"));
}

TEST_F(FirstStartTest, AMistypedFolderIsRefusedAndNotMade)
{
    driver.click("newBook");
    fill({{"name", "Al Noor"}, {"folder", folder.filePath("mistyped")}});
    driver.click("submit");
    EXPECT_TRUE(says("newBookForm", "mistyped"));
    ASSERT_TRUE(soon([this] { return driver.find("submit").isEnabled(); }));
    EXPECT_FALSE(QFile::exists(folder.filePath("mistyped")));
}

TEST_F(FirstStartTest, ABookThatTheDesktopHandsOverIsOpened)
{
    Institution::createBook(bookPath, {"Handed over", "USD", false, "admin"}, clock);
    QFileOpenEvent event(bookPath);
    QCoreApplication::sendEvent(QCoreApplication::instance(), &event);
    EXPECT_TRUE(says("bookName", "Handed over"));
}

TEST_F(FirstStartTest, AboutGivesTheVersionTheFilesAndTheLicences)
{
    QCoreApplication::setApplicationVersion("7.8.9");
    trigger("about");
    ASSERT_TRUE(says("aboutDialog", "Version 7.8.9"));
    EXPECT_TRUE(says("aboutFacts", settingsFile));
    EXPECT_THAT(driver.find<QPlainTextEdit>("licenceText").toPlainText(), mentions("GNU GENERAL PUBLIC LICENSE"));
    EXPECT_EQ(driver.unnamedControls(), QStringList());
    driver.click("closeAbout");

    openSandbox();
    trigger("about");
    EXPECT_TRUE(appears("aboutDialog"));
}

} // namespace diwan
