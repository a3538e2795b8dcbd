#include "services/monitoring/dumps/dumps.h"
#include "tests/ui/console/console_fixture.h"
#include "ui/desk/desk_page.h"
#include "ui/executors/marker_lane.h"

namespace diwan {

namespace {

using ExecutorHistoryTest = ConsoleTest;

TEST_F(ExecutorHistoryTest, ALinkShowsAMomentOfLastNightAndItsMarkerOpensTheDumpTakenThen)
{
    openRealBook();
    clock.advance(std::chrono::seconds(5));
    const QDateTime then = clock.wallTime();
    finish(services().dumps.takeAndKeep("Taken last night"));
    finish(services().recorder.flush());
    clock.advance(std::chrono::hours(14));
    go("executors");

    driver.find<DeskPage>("executors").focusOn({{"executor", "cpu"}, {"at", then.toString(Qt::ISODate)}});
    EXPECT_TRUE(driver.shows("executorDetail"));
    EXPECT_EQ(driver.text("pause"), "Go live");
    const auto& lane = driver.find<MarkerLane>("markers");
    const auto isThatDump = [](const Marker& marker) { return marker.title == "Taken last night"; };
    ASSERT_TRUE(eventuallyOnScreen([&] { return std::ranges::any_of(lane.markers(), isThatDump); }));
    for (auto presses = std::ranges::find_if(lane.markers(), isThatDump) - lane.markers().begin(); presses >= 0;
         --presses)
        driver.press("markers", Qt::Key_Right);
    driver.press("markers", Qt::Key_Return);
    EXPECT_FALSE(driver.shows("markers"));
    EXPECT_TRUE(says("workspace", "Taken last night"));
}

} // namespace

} // namespace diwan
