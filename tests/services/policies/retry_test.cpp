#include "services/policies/retry.h"
#include "tests/services/policies/policy_fixture.h"

namespace diwan {
namespace {

class RetryTest : public PolicyTest {
protected:
    std::function<Task<int>()> always(Reply reply)
    {
        return [this, reply] { return call(reply); };
    }

    static Task<int> lengthOfCode(Error error) { co_return -static_cast<int>(error.code().size()); }

    Retry retry{{.wait = 0s}, runtime.timers};
};

TEST_F(RetryTest, ByDefaultThereAreThreeAttemptsASecondApartThatHoldNoThread)
{
    retry.setOptions({});
    start(runtime.io, "call", retry.run(always(Reply::Failure)));
    for (const int made : {1, 2}) {
        ASSERT_TRUE(comesToRest(made, 1));
        EXPECT_EQ(runtime.io.meters().active.value(), 0);
        clock.advance(999ms);
        run(runtime.timers.sleep(0s));
        EXPECT_EQ(calls, made);
        clock.advance(1ms);
    }
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("call down"));
    EXPECT_EQ(calls, 3);
    EXPECT_EQ(retry.retries(), 2);
}

TEST_F(RetryTest, TheFirstSuccessEndsIt)
{
    EXPECT_EQ(run(retry.run<int>([this] { return call(calls == 0 ? Reply::Failure : Reply::Value); })), 2);
}

TEST_F(RetryTest, WaitsGrowByTheMultiplierUpToTheCeiling)
{
    const RetryOptions options{.wait = 1s, .multiplier = 2.5, .longestWait = 10s};
    std::vector<Duration> waits;
    for (const int attempt : {1, 2, 3, 4, 100'000})
        waits.push_back(waitAfterAttempt(options, attempt, 0.3));
    EXPECT_THAT(waits, ElementsAre(1s, 2500ms, 6250ms, 10s, 10s));
    EXPECT_EQ(waitAfterAttempt({.wait = 0s, .multiplier = 2}, 100'000, 0), 0s);
}

TEST_F(RetryTest, JitterSpreadsAWaitBothWaysButNeverPastTheCeiling)
{
    const RetryOptions options{.wait = 1s, .multiplier = 100, .longestWait = 10s, .jitterPercent = 20};
    EXPECT_EQ(waitAfterAttempt(options, 1, 0), 800ms);
    EXPECT_EQ(waitAfterAttempt(options, 1, 1), 1200ms);
    EXPECT_EQ(waitAfterAttempt(options, 2, 0), 8s);
    EXPECT_EQ(waitAfterAttempt(options, 2, 1), 10s);
}

TEST_F(RetryTest, ARefusalOrADenialIsNeverRetriedAndPassesTheFallbackBy)
{
    const auto everything = [](const Error&) { return true; };
    EXPECT_EQ(codeOf(retry.run<int>(always(Reply::Decline), everything, lengthOfCode)), "declined");
    EXPECT_EQ(codeOf(retry.run<int>(always(Reply::Denial), everything, lengthOfCode)), "denied");
    EXPECT_EQ(calls, 2);
}

TEST_F(RetryTest, TheCallerChoosesWhichFailuresAreRetried)
{
    codeOf(retry.run(always(Reply::Failure), [](const Error& error) { return error.code() == "busy"; }));
    EXPECT_EQ(calls, 1);
    codeOf(retry.run(always(Reply::Failure), [](const Error& error) { return error.code() == "no-answer"; }));
    EXPECT_EQ(calls, 4);
}

TEST_F(RetryTest, AnAttemptThatThrowsBeforeItHasATaskIsRetriedToo)
{
    const auto attempt = [this] { return ++calls < 3 ? throw std::runtime_error("early") : doNothing(); };
    EXPECT_EQ(codeOf(retry.run<void>(attempt)), "done");
    EXPECT_EQ(calls, 3);
}

TEST_F(RetryTest, TheFallbackGetsTheLastErrorWhenAttemptsRunOut)
{
    EXPECT_EQ(run(retry.run<int>(always(Reply::Failure), {}, lengthOfCode)), -9);
    EXPECT_EQ(calls, 3);
}

TEST_F(RetryTest, AWaitEndsOnCancelWithNoFallback)
{
    retry.setOptions({});
    startWaiting("call", retry.run<int>(always(Reply::Failure), {}, lengthOfCode)).requestStop();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("call cancelled"));
    EXPECT_EQ(calls, 1);
    EXPECT_EQ(retry.retries(), 0);
}

TEST_F(RetryTest, ACallUnderWayFollowsNewOptions)
{
    retry.setOptions({});
    startWaiting("call", retry.run(always(Reply::Failure)));
    retry.setOptions({.attempts = 5, .wait = 0s});
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("call down"));
    EXPECT_EQ(calls, 5);
}

} // namespace
} // namespace diwan
