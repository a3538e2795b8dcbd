#include "services/monitoring/samples/stretch_meter.h"

#include <gmock/gmock.h>

namespace diwan {

namespace {

using namespace std::chrono_literals;

TimeSpread spreadOf(int turns, Duration each)
{
    Histogram histogram;
    for (int turn = 0; turn < turns; ++turn)
        histogram.record(each);
    return TimeSpread::of(histogram);
}

TEST(TimeSpread, APercentileOfTwoSpreadsIsThatOfAllTheirTurns)
{
    TimeSpread all = spreadOf(960, 100us);
    all += spreadOf(40, 2s);
    EXPECT_NEAR(double(all.percentileUs(50)), 100, 13);
    EXPECT_NEAR(double(all.percentileUs(95)), 100, 13);
    EXPECT_NEAR(double(all.percentileUs(99)), 2'000'000, 250'000);
    EXPECT_EQ(all.percentileUs(100), 2'000'000);
    EXPECT_EQ(TimeSpread().percentileUs(95), 0);
}

TEST(TimeSpread, ItIsWithinAnEighthAtEveryLength)
{
    for (qint64 micros = 1; micros < 100'000'000'000; micros += (micros / 7) + 1) {
        TimeSpread spread = spreadOf(3, std::chrono::microseconds(micros));
        spread += spreadOf(1, 200h);
        EXPECT_LE(qAbs(spread.percentileUs(50) - micros), micros / 8) << micros;
    }
}

SampledProcess readingAt(Duration elapsed, QTime wallTime, qint64 completed, Duration cpuTime)
{
    return {Instant(elapsed),
            QDateTime(QDate(2026, 6, 15), wallTime),
            std::vector<SampledExecutor>(5, {.sample = {.completed = completed}}),
            {.cpuTime = cpuTime, .residentBytes = 2'048, .threads = 9}};
}

TEST(Stretch, ItHoldsWhatHappenedSinceTheReadingBeforeHoweverTheClockWasSet)
{
    const Stretch stretch =
        stretchBetween(readingAt(1s, {12, 0}, 100, 3s), readingAt(1500ms, {9, 0}, 130, 3750ms), 250ms);
    EXPECT_EQ(stretch.toMs - stretch.fromMs, 500);
    EXPECT_EQ(stretch.executors[0].completed, 30);
    EXPECT_EQ(stretch.executors[0].peakPerSecond, 60);
    EXPECT_EQ(stretch.cpuPercent(), 150);
    EXPECT_EQ(stretch.process.residentKib, 2);
}

TEST(Stretch, AMomentBetweenTwoReadingsMakesNoPeakOfPace)
{
    const Stretch stretch = stretchBetween(readingAt(1s, {12, 0}, 0, 0s), readingAt(1001ms, {12, 0}, 1, 0s), 250ms);
    EXPECT_EQ(stretch.executors[0].peakPerSecond, 4);
}

} // namespace

} // namespace diwan
