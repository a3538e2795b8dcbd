#include "app/assembly/institution.h"
#include "services/monitoring/alerts/alerts.h"
#include "services/runtime/executor.h"
#include "tests/app/cli/program_fixture.h"

namespace diwan {
namespace {

class AlertCommandsTest : public ProgramTest {};

TEST_F(AlertCommandsTest, AQuietBookSaysWhenItIsWatched)
{
    EXPECT_THAT(cli("alerts list").output, mentions("No alert is active. Diwan watches only while"));
    EXPECT_EQ(json("alerts list --active")["alerts"], QJsonValue(QJsonArray()));
    EXPECT_EQ(cli("alerts list --limit many").status, 1);
}

TEST_F(AlertCommandsTest, AnotherProcessesAlertIsActiveForAsLongAsThatRuns)
{
    Settings settings = Settings::defaults();
    settings.alerts.lowDiskMb = 1'000'000'000;
    std::optional<Institution> console(std::in_place, book, Configuration(settings), clock);
    const Services& watching = console->services();
    for (int round = 0; round < 2; ++round) {
        clock.advance(std::chrono::seconds(1));
        watching.monitor.blockingRun("test", watching.alerts.look());
    }
    watching.monitor.blockingRun("test", watching.recorder.flush());

    const QJsonValue alert = json("alerts list --active")["alerts"][0];
    EXPECT_EQ(alert["kind"], "low-disk");
    EXPECT_EQ(alert["status"], "active");
    EXPECT_TRUE(alert["until"].isNull());
    EXPECT_THAT(cli("alerts list").output,
                testing::AllOf(mentions("short of room since 12:00"), mentions("What to do: Move or delete"),
                               mentions("2026-06-15 12:00:01")));

    console.reset();
    EXPECT_EQ(json("alerts list --active")["alerts"], QJsonValue(QJsonArray()));
    EXPECT_EQ(json("alerts list")["alerts"][0]["status"], "cut-short");
}

} // namespace
} // namespace diwan
