#include "services/monitoring/samples/sampler.h"

#include "tests/support/runtime_fixture.h"

namespace diwan {

namespace {

using namespace std::chrono_literals;

/// A sample every quarter of a second, filled in by its number.
template <typename Fill>
std::vector<ExecutorSample> samplesOver(Duration span, Fill fill)
{
    std::vector<ExecutorSample> samples;
    for (qint64 number = 0; number <= span / Sampler::interval; ++number)
        fill(samples.emplace_back(ExecutorSample{.at = Instant(number * Sampler::interval)}), number);
    return samples;
}

template <typename Fill>
Health healthOver(Duration span, Fill fill)
{
    return judgeHealth(samplesOver(span, fill), {.threads = {2, 2}, .queueCapacity = 100, .maxInFlight = 1000});
}

TEST(Health, ABurstBetweenTwoSamplesCountsAsWorkAndNoMore)
{
    EXPECT_EQ(healthOver(10s, [](ExecutorSample&, qint64) {}), Health::Idle);
    EXPECT_EQ(healthOver(10s, [](ExecutorSample& sample, qint64) { sample.active.peak = sample.queued.peak = 90; }),
              Health::Working);
}

TEST(Health, AQueueIsBusyWhileItMovesAndBackedUpOnceItHasStoodForFiveSeconds)
{
    const auto queueMovingBy = [](qint64 pace) {
        return [pace](ExecutorSample& sample, qint64 number) {
            sample.queued.value = 50;
            sample.completed = number * pace;
        };
    };
    EXPECT_EQ(healthOver(10s, queueMovingBy(100)), Health::Busy);
    EXPECT_EQ(healthOver(4s, queueMovingBy(1)), Health::Busy);
    EXPECT_EQ(healthOver(5s, queueMovingBy(1)), Health::BackedUp);
}

TEST(Health, WaitingTasksAreTroubleOnlyNearTheLimit)
{
    EXPECT_EQ(healthOver(10s, [](ExecutorSample& sample, qint64) { sample.suspended.value = 800; }), Health::Idle);
    EXPECT_EQ(healthOver(10s, [](ExecutorSample& sample, qint64) { sample.suspended.value = 950; }), Health::BackedUp);
}

TEST(Health, ARefusalShowsForTenSeconds)
{
    const auto refuseOnce = [](ExecutorSample& sample, qint64 number) { sample.rejected = number > 0 ? 1 : 0; };
    EXPECT_EQ(healthOver(10s, refuseOnce), Health::Refusing);
    EXPECT_EQ(healthOver(11s, refuseOnce), Health::Idle);
}

TEST(SampleHistory, ForgetsTheOldestWhenItIsFull)
{
    SampleHistory history(3);
    for (const ExecutorSample& sample : samplesOver(1s, [](ExecutorSample&, qint64) {}))
        history.add(sample);
    const std::vector<ExecutorSample> kept = history.between(Instant(), Instant(1h));
    ASSERT_EQ(kept.size(), 3U);
    EXPECT_EQ(kept.front().at, Instant(500ms));
}

TEST(SampleHistory, ATrickleIsNotShownAsNothing)
{
    const ExecutorSample first{.at = Instant(0s)};
    EXPECT_EQ(perSecond(first, {.at = Instant(2s), .completed = 80}, &ExecutorSample::completed), 40);
    EXPECT_EQ(perSecond(first, {.at = Instant(2s), .completed = 1}, &ExecutorSample::completed), 1);
}

class SamplerTest : public RuntimeTest {
protected:
    ExecutorSample nextSample()
    {
        clock.advance(Sampler::interval);
        EXPECT_TRUE(eventually([&] { return sampler.statuses().front().sample.at == clock.now(); }));
        return sampler.statuses().front().sample;
    }

    Sampler sampler{runtime};
};

TEST_F(SamplerTest, ABurstBetweenTwoSamplesLeavesItsPeakOnce)
{
    for (int task = 0; task < 10; ++task)
        start(runtime.io, "burst", holdThread());
    ASSERT_TRUE(gate.isReachedBy(4));
    gate.open();
    ASSERT_EQ(eventsOnceThereAre(10).size(), 10U);

    const ExecutorSample sample = nextSample();
    EXPECT_EQ(sample.active.value, 0);
    EXPECT_EQ(sample.active.peak, 4);
    EXPECT_GE(sample.queued.peak, 6);
    EXPECT_EQ(sample.completed, 10);
    EXPECT_EQ(nextSample().active.peak, 0);
}

} // namespace

} // namespace diwan
