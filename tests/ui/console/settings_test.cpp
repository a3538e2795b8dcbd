#include "tests/ui/console/console_fixture.h"

#include "services/settings/settings_service.h"

#include <QJsonArray>
#include <QListWidget>
#include <QTest>

namespace diwan {

class SettingsPageTest : public ConsoleTest {
protected:
    void openSettings()
    {
        go("settings");
        ASSERT_TRUE(appears("zakat.oldest_price_days"));
    }

    [[nodiscard]] QListWidgetItem* group(const QString& title) const
    {
        return driver.find<QListWidget>("settingGroups").findItems(title, Qt::MatchExactly).value(0);
    }

    void openGroup(const QString& title) const
    {
        const auto& list = driver.find<QListWidget>("settingGroups");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualItemRect(group(title)).center());
        QCoreApplication::processEvents();
    }

    void search(const QString& words) const
    {
        driver.type("settingSearch", words);
        driver.press("settingSearch", Qt::Key_Return);
        QCoreApplication::processEvents();
    }

    [[nodiscard]] QString saved() const
    {
        QFile file(settingsFile);
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

    [[nodiscard]] qsizetype auditedChanges() const
    {
        return cli({"audit", "list", "--operation", "settings.change"})["entries"].toArray().size();
    }
};

TEST_F(SettingsPageTest, EditsInTwoGroupsAreAppliedTogetherSavedAndAuditedOnce)
{
    openSandbox();
    openSettings();
    EXPECT_TRUE(says("subtitle", "saved in " + settingsFile));
    EXPECT_FALSE(driver.find("applySettings").isEnabled());
    driver.type("zakat.oldest_price_days", "9");
    openGroup("Log");
    driver.choose("log.level", "warning");
    EXPECT_EQ(driver.text("pendingSettings"), "2 changes not applied");

    driver.click("applySettings");
    EXPECT_FALSE(driver.find("applySettings").isEnabled());
    ASSERT_TRUE(announces("The 2 changes are in force"));
    EXPECT_THAT(saved(), testing::AllOf(mentions("oldest_price_days = 9"), mentions("level = \"warning\"")));
    EXPECT_TRUE(says("log.levelOrigin", "Settings file, line"));
    EXPECT_EQ(auditedChanges(), 2);
    EXPECT_THAT(driver.unnamedControls(), testing::IsEmpty());
}

TEST_F(SettingsPageTest, AllErrorsAreShownAtOnceAndWhatWasTypedIsKept)
{
    openSandbox();
    openSettings();
    const QString before = saved();
    driver.type("zakat.oldest_price_days", "many");
    driver.type("book.read_time_limit", "5m");
    openGroup("Mail");
    driver.type("services.mail.time_limit", "30");
    driver.click("applySettings");
    ASSERT_TRUE(announces("Nothing was changed"));
    EXPECT_TRUE(says("zakat.oldest_price_daysError", "whole number"));
    EXPECT_TRUE(says("services.mail.time_limitError", "such as 250ms"));
    EXPECT_FALSE(driver.shows("book.read_time_limitError"));
    EXPECT_EQ(driver.text("zakat.oldest_price_days"), "many");
    EXPECT_EQ(saved(), before);

    fill({{"zakat.oldest_price_days", "3"}, {"services.mail.time_limit", "45s"}});
    EXPECT_FALSE(driver.shows("banner"));
    driver.click("applySettings");
    EXPECT_TRUE(announces("The 3 changes are in force"));
}

TEST_F(SettingsPageTest, AnEditOutlastsAnotherPageAndAChangeMadeElsewhereUntilItIsDiscarded)
{
    openSandbox();
    openSettings();
    driver.type("zakat.oldest_price_days", "9");
    go("overview");
    openSettings();
    start(services().settings.change({{"book.read_time_limit", "7m"}}));
    ASSERT_TRUE(says("book.read_time_limit", "7m"));
    EXPECT_EQ(driver.text("zakat.oldest_price_days"), "9");
    EXPECT_TRUE(says("zakat.oldest_price_daysOrigin", "Not applied yet. In force: 7"));

    driver.click("discardSettings");
    EXPECT_EQ(driver.text("zakat.oldest_price_days"), "7");
    EXPECT_FALSE(driver.shows("pendingSettings"));
}

TEST_F(SettingsPageTest, GoingBackToTheDefaultTakesTheSettingOutOfTheFile)
{
    openSandbox();
    openSettings();
    EXPECT_FALSE(driver.shows("zakat.oldest_price_daysDefault"));
    openGroup("Sandbox");
    EXPECT_TRUE(says("sandbox.jitter_msOrigin", "Settings file, line 3"));
    driver.click("sandbox.jitter_msDefault");
    driver.click("applySettings");
    ASSERT_TRUE(announces("The change is in force"));
    EXPECT_EQ(driver.text("sandbox.jitter_msOrigin"), "Default");
    EXPECT_THAT(saved(), testing::Not(mentions("jitter_ms")));
}

TEST_F(SettingsPageTest, SearchReachesEveryGroupButTheSandboxOfARealBook)
{
    openRealBook();
    openSettings();
    EXPECT_EQ(group("Sandbox"), nullptr);
    search("breaker FAILURES");
    EXPECT_TRUE(driver.shows("services.gateway.breaker.failure_percent"));
    EXPECT_TRUE(driver.shows("services.sms.breaker.failure_percent"));
    EXPECT_FALSE(driver.shows("zakat.oldest_price_days"));
    search("latency");
    EXPECT_TRUE(says("settingRows", "No setting matches"));
    openGroup("Caches");
    EXPECT_TRUE(driver.shows("caches.nisab"));
    EXPECT_EQ(driver.text("settingSearch"), "");
}

TEST_F(SettingsPageTest, AFileThatWasSpoiltMeanwhileIsNamedAndTheEditIsKept)
{
    openSandbox();
    openSettings();
    write("settings.toml", "[log]\nfiles = 0\n");
    driver.type("zakat.oldest_price_days", "9");
    driver.click("applySettings");
    EXPECT_TRUE(announces("log.files"));
    EXPECT_EQ(driver.text("pendingSettings"), "1 change not applied");
    EXPECT_TRUE(driver.find("applySettings").isEnabled());
}

TEST_F(SettingsPageTest, TheDemoSavesNothingAndSaysSo)
{
    const QString before = saved();
    window.openDemo();
    ASSERT_TRUE(appears("workspace"));
    pauseTraffic();
    openSettings();
    EXPECT_TRUE(says("subtitle", "only until the book is closed"));
    driver.type("zakat.oldest_price_days", "9");
    driver.click("applySettings");
    EXPECT_TRUE(says("zakat.oldest_price_daysOrigin", "Until the book closes"));
    EXPECT_EQ(saved(), before);
}

} // namespace diwan
