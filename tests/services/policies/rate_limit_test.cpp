#include "services/policies/rate_limit.h"
#include "tests/services/policies/policy_fixture.h"

namespace diwan {
namespace {

class RateLimitTest : public PolicyTest {
protected:
    CallContext queue(const std::string& name) { return startWaiting(name, limit.run(call())); }

    /// The first in line has set its alarm once the one before it has ended and the rest are suspended.
    [[nodiscard]] bool settlesWith(size_t ended, int waiting)
    {
        return eventsOnceThereAre(ended).size() == ended && reaches(runtime.io.meters().suspended, waiting);
    }

    RateLimit limit{{.calls = 1, .period = 1s}, runtime};
};

TEST_F(RateLimitTest, CallersWaitTheirTurnInOrder)
{
    run(limit.run(call()));
    for (const char* name : {"first", "second", "third"})
        queue(name);
    EXPECT_EQ(limit.waiting(), 3);
    for (int ended = 1; ended <= 3; ++ended) {
        clock.advance(1s);
        ASSERT_TRUE(settlesWith(ended, 3 - ended));
    }
    EXPECT_THAT(recorder.events(), ElementsAre("first done", "second done", "third done"));
    EXPECT_EQ(limit.waiting(), 0);
}

TEST_F(RateLimitTest, NoPeriodHoldsMoreThanTheLimitWhereverItBegins)
{
    limit.setOptions({.calls = 2, .period = 1s});
    run(limit.run(call()));
    clock.advance(900ms);
    run(limit.run(call()));
    clock.advance(100ms);
    run(limit.run(call()));
    queue("fourth");
    clock.advance(899ms);
    run(runtime.timers.sleep(0s));
    EXPECT_EQ(calls, 3);
    clock.advance(1ms);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("fourth done"));
}

TEST_F(RateLimitTest, CancelledWaitsUseUpNoTurn)
{
    run(limit.run(call()));
    const CallContext first = queue("first");
    const CallContext second = queue("second");
    queue("third");
    second.requestStop();
    ASSERT_TRUE(settlesWith(1, 2));
    first.requestStop();
    ASSERT_TRUE(settlesWith(2, 1));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(3), ElementsAre("second cancelled", "first cancelled", "third done"));
    EXPECT_EQ(calls, 2);
}

TEST_F(RateLimitTest, WaitersFollowNewOptionsAtOnce)
{
    EXPECT_EQ(policiesAround(limit.run(call())), Policy::RateLimit);
    for (const char* name : {"first", "second", "third"})
        queue(name);
    limit.setOptions({.calls = 2, .period = 1s});
    ASSERT_TRUE(settlesWith(1, 2));
    limit.setOptions({.calls = 0});
    EXPECT_THAT(eventsOnceThereAre(3), UnorderedElementsAre("first done", "second done", "third done"));
    EXPECT_EQ(policiesAround(limit.run(call())), Policies());
}

} // namespace
} // namespace diwan
