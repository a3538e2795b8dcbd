#include "services/policies/time_limit.h"
#include "tests/services/policies/policy_fixture.h"

namespace diwan {
namespace {

class TimeLimitTest : public PolicyTest {
protected:
    Task<> noteEnding(Task<int> work)
    {
        const Outcome<int> outcome = co_await limit.run(&runtime.externalApi, "call", std::move(work)).outcome();
        recorder.note(outcome.failed() ? Error::from(outcome.error()).code().toStdString() : endingOf(outcome.error()));
        EXPECT_EQ(CallContext::current().stopRequested(), outcome.wasCancelled());
    }

    CallContext begin(Task<int> work)
    {
        CallContext context = CallContext::begin();
        runtime.io.spawn("caller", noteEnding(std::move(work)), {}, context);
        EXPECT_TRUE(reaches(runtime.externalApi.meters().suspended, 1));
        return context;
    }

    /// What becomes of a call that goes on past its limit, and then ends as given.
    std::vector<std::string> endLate(Reply reply)
    {
        begin(stubbornCall(reply));
        clock.advance(30s);
        EXPECT_TRUE(eventually([this] { return wasAskedToStop.load(); }));
        EXPECT_THAT(recorder.events(), testing::IsEmpty());
        released.raise();
        return eventsOnceThereAre(1);
    }

    TimeLimit limit{"gateway", 30s, runtime.timers};
};

TEST_F(TimeLimitTest, ACallThatEndsInTimeIsLeftAlone)
{
    EXPECT_EQ(policiesAround(limit.run(&runtime.io, "call", call())), Policy::TimeLimit);
    EXPECT_EQ(run(limit.run(&runtime.io, "call", call())), 2);
    EXPECT_EQ(codeOf(limit.run(&runtime.io, "call", call(Reply::Failure))), "no-answer");
}

TEST_F(TimeLimitTest, ItCancelsTheWorkButNotTheCaller)
{
    begin(call(Reply::Value, 1h));
    clock.advance(30s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("timed-out"));
    EXPECT_EQ(limit.timeOuts(), 1);
}

TEST_F(TimeLimitTest, ItWaitsForTheWorkToEndBeforeItThrows)
{
    EXPECT_THAT(endLate(Reply::Failure), ElementsAre("timed-out"));
}

TEST_F(TimeLimitTest, AValueThatStillComesWins)
{
    EXPECT_THAT(endLate(Reply::Value), ElementsAre("done"));
    EXPECT_EQ(limit.timeOuts(), 0);
}

TEST_F(TimeLimitTest, ADeclineThatStillComesWins)
{
    EXPECT_THAT(endLate(Reply::Decline), ElementsAre("declined"));
}

TEST_F(TimeLimitTest, TheCallersCancellationIsNoTimeOut)
{
    begin(call(Reply::Value, 1h)).requestStop();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("cancelled"));
    EXPECT_EQ(limit.timeOuts(), 0);
}

TEST_F(TimeLimitTest, ALimitOfZeroIsNone)
{
    limit.setLimit(0s);
    begin(stubbornCall(Reply::Value));
    clock.advance(24h);
    run(runtime.timers.sleep(0s));
    released.raise();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("done"));
    EXPECT_FALSE(wasAskedToStop);
}

} // namespace
} // namespace diwan
