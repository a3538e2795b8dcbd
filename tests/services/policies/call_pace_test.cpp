#include "services/policies/call_pace.h"

#include <gmock/gmock.h>

namespace diwan {
namespace {

using namespace std::chrono_literals;

TEST(CallPaceTest, ACallIsTimedWhileItIsUnderWayAndOnceItHasEnded)
{
    const Instant start;
    CallPace pace;
    for (const Instant began : {start + 2s, start, start + 2s})
        pace.begin(began);
    EXPECT_EQ(pace.times(start + 5s).underWay, (std::vector<Duration>{5s, 3s, 3s}));

    pace.end(start, start + 6s, CallEnding::Answered);
    pace.end(start + 2s, start + 6s, CallEnding::Cancelled);
    const CallTimes times = pace.times(start + 7s);
    EXPECT_EQ(times.underWay, std::vector<Duration>{5s});
    ASSERT_EQ(times.ended.size(), 1U);
    EXPECT_EQ(times.ended[0].took, 6s);
    EXPECT_EQ(times.ended[0].ago, 1s);
}

TEST(CallPaceTest, OnlyAFewCallsAreKeptAndGiven)
{
    const Instant start;
    CallPace pace;
    for (int call = 0; call < 200; ++call)
        pace.begin(start);
    for (int call = 0; call < 100; ++call)
        pace.end(start, start + 1s, CallEnding::Answered);
    EXPECT_EQ(pace.times(start + 1s).ended.size(), 8U);
    EXPECT_EQ(pace.times(start + 1s).underWay.size(), 16U);
}

} // namespace
} // namespace diwan
