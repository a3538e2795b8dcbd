#include "tests/app/cli/program_fixture.h"
#include "tests/support/conditions.h"

namespace diwan {
namespace {

using testing::AllOf;
using UpkeepCommandsTest = ProgramTest;

TEST_F(UpkeepCommandsTest, ConfigShowNeedsNoBookAndSaysWhereEachValueCameFrom)
{
    qunsetenv("DIWAN_BOOK");
    const QJsonValue settings =
        json("config show services.mail.retry --set services.mail.retry.attempts=5")["settings"];
    EXPECT_EQ(settings.toArray().size(), 5);
    EXPECT_EQ(settings[0]["value"], "5");
    EXPECT_EQ(settings[0]["source"], "command-line");
    EXPECT_EQ(settings[1]["source"], "file");
    EXPECT_EQ(settings[1]["line"], 3);
    EXPECT_EQ(settings[2]["source"], "default");
    EXPECT_THAT(cli("config show").output, AllOf(mentions("diwan.toml"), mentions("file, line 3")));
    EXPECT_THAT(cli("config show sandbox.latency").errors, mentions("sandbox.latency_ms?"));
}

TEST_F(UpkeepCommandsTest, ConfigSetIsAuditedAndHoldsForTheNextCommandUntilItIsReset)
{
    EXPECT_EQ(cli("config set services.sms.retry.attempts 4").status, 0);
    EXPECT_EQ(json("config show services.sms.retry.attempts")["settings"][0]["value"], "4");
    EXPECT_EQ(json("audit list --limit 1")["entries"][0]["arguments"]["to"], "4");
    EXPECT_EQ(cli("config set services.sms.retry.attempts 0").status, 1);
    EXPECT_EQ(json("config reset services.sms.retry.attempts")["settings"][0]["source"], "default");
}

TEST_F(UpkeepCommandsTest, ABadSettingStopsACommandBeforeItDoesAnything)
{
    const ProgramResult result = cli("donations add --donor Amina --amount 5 --set sandbox.latency=1");
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.errors, mentions("sandbox.latency_ms?"));
    EXPECT_EQ(json("donations totals")["count"], 0);
}

TEST_F(UpkeepCommandsTest, ADamagedBookIsRestoredFromTheBackupThatItsMessageNames)
{
    const QString backup = json("backup")["file"].toString();
    cli("donations add --donor Amina --amount 5 --by card");
    ASSERT_TRUE(QFile::resize(book, 8'192));
    const QJsonValue error = json("check")["error"];
    EXPECT_EQ(error["code"], "damaged");
    EXPECT_TRUE(error["message"].toString().contains(backup));
    EXPECT_EQ(json("backups")["backups"][0]["file"], backup);

    const QJsonValue restored = json("restore", {backup});
    EXPECT_EQ(restored["in_suspense"], 1);
    EXPECT_EQ(restored["asking_owed"], false);
    EXPECT_EQ(QFileInfo(restored["kept"].toString()).size(), 8'192);
    EXPECT_EQ(cli("check").status, 0);
}

TEST_F(UpkeepCommandsTest, SchedulesRunWhenDueAndOneThatFailsFailsTheCommand)
{
    EXPECT_EQ(json("schedules run")["schedules"].toArray().size(), 8);
    EXPECT_THAT(cli("schedules run").output, mentions("No schedule is due"));
    EXPECT_EQ(json("schedules list")["schedules"][0]["runs"], 1);

    const QString outage = " --set sandbox.failure_percent=100";
    EXPECT_EQ(json("donations add --donor Amina --amount 5 --by card" + outage)["status"], "pending");
    const ProgramResult result = cli("schedules run payments.resolve" + outage);
    EXPECT_EQ(result.status, 3);
    EXPECT_THAT(result.errors, mentions("still pending: 1"));
}

TEST_F(UpkeepCommandsTest, AFetchWhileTheFeedIsDownShowsTheLastKnownPriceAndFails)
{
    cli("prices set gold 100 USD --per gram --date 2026-06-13");
    const QString fetch = "prices fetch --set sandbox.failure_percent=100";
    EXPECT_EQ(cli(fetch).status, 3);
    const QJsonValue price = json(fetch)["prices"][0];
    EXPECT_EQ(price["price"], "100");
    EXPECT_EQ(price["age_days"], 2);
    EXPECT_EQ(price["source"], "last-known");
}

TEST_F(UpkeepCommandsTest, OnSigtermTheProgramStopsItsServicesAndLogsSo)
{
    const auto log = [this] {
        QFile file(folder.filePath("diwan.log"));
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    };
    QProcess child;
    child.start(DIWAN_CLI_PATH, {"demo", "--seconds", "3600", "--set", "log.folder=" + folder.path()});
    ASSERT_TRUE(eventually([&] { return log().contains("succeeded"); }));
    child.terminate();
    ASSERT_TRUE(child.waitForFinished());
    EXPECT_EQ(child.exitStatus(), QProcess::NormalExit);
    EXPECT_THAT(log(), mentions("Stopped executors"));
    EXPECT_THAT(log().trimmed().section(u'\n', -1), AllOf(mentions("Stopped monitor"), mentions("\"system\"")));
    EXPECT_EQ(json("check")["ok"], true);
}

} // namespace
} // namespace diwan
