#include "services/policies/circuit_breaker.h"
#include "tests/services/policies/policy_fixture.h"

namespace diwan {
namespace {

class BreakerTest : public PolicyTest {
protected:
    void make(std::initializer_list<Reply> replies)
    {
        for (const Reply reply : replies)
            EXPECT_NE(codeOf(breaker.run(call(reply))), "breaker-open");
    }

    void makeCallThatTakes(Duration time)
    {
        run(breaker.run(taskOf([this, time] { clock.advance(time); })));
    }

    void open() { make({Reply::Failure, Reply::Failure, Reply::Failure, Reply::Failure}); }
    void halfOpen()
    {
        open();
        clock.advance(30s);
    }
    [[nodiscard]] BreakerState state() const { return breaker.status().state; }

    BreakerOptions options{.slowPercent = 75, .window = 6, .minimumCalls = 4, .probes = 2};
    CircuitBreaker breaker{"gateway", options, clock};
};

TEST_F(BreakerTest, ItNeverOpensBeforeTheMinimumNumberOfCalls)
{
    make({Reply::Failure, Reply::Failure, Reply::Failure});
    EXPECT_EQ(state(), BreakerState::Closed);
    make({Reply::Value});
    EXPECT_EQ(state(), BreakerState::Open);
}

TEST_F(BreakerTest, ItOpensWhenTheFailureRateOfTheLatestCallsReachesItsThreshold)
{
    for (int round = 0; round < 20; ++round)
        make({Reply::Value});
    make({Reply::Failure, Reply::Failure});
    EXPECT_EQ(state(), BreakerState::Closed);
    make({Reply::Failure});
    const BreakerStatus status = breaker.status();
    EXPECT_EQ(status.state, BreakerState::Open);
    EXPECT_EQ(status.calls, 6);
    EXPECT_EQ(status.failurePercent, 50);
}

TEST_F(BreakerTest, OldFailuresLeaveTheWindow)
{
    for (int round = 0; round < 10; ++round)
        make({Reply::Value, Reply::Value, Reply::Failure});
    EXPECT_EQ(breaker.status().failurePercent, 33);
}

TEST_F(BreakerTest, ItOpensWhenTheSlowCallRateReachesItsThreshold)
{
    for (const Duration time : {10'000ms, 10'001ms, 10'001ms, 10'001ms})
        makeCallThatTakes(time);
    EXPECT_EQ(state(), BreakerState::Open);
    EXPECT_EQ(breaker.status().slowPercent, 75);
    EXPECT_EQ(breaker.status().failurePercent, 0);
}

TEST_F(BreakerTest, ADeclineIsAnAnswerAndARejectionIsNotCounted)
{
    make({Reply::Decline, Reply::Decline, Reply::Denial, Reply::Denial, Reply::Rejection});
    EXPECT_EQ(breaker.status().calls, 4);
    EXPECT_EQ(breaker.status().failurePercent, 0);
}

TEST_F(BreakerTest, WhileOpenItMakesNoCallAndSaysWhenItWillTryAgain)
{
    open();
    clock.advance(12'500ms);
    const Error error = errorOf([this] { run(breaker.run(call())); });
    EXPECT_EQ(error.kind(), Error::Kind::Failed);
    EXPECT_EQ(error.code(), breakerOpenCode);
    EXPECT_THAT(error.message(), testing::AllOf(mentions("gateway"), mentions("tried again in 18s")));
    EXPECT_EQ(calls, 4);
    EXPECT_EQ(breaker.status().untilProbe, 17'500ms);
    EXPECT_EQ(breaker.status().turnedAway, 1);
}

TEST_F(BreakerTest, AfterTheWaitItAdmitsOnlyItsProbesAndClosesIfTheyDoWell)
{
    halfOpen();
    EXPECT_EQ(state(), BreakerState::HalfOpen);
    startWaiting("probe", breaker.run(call(Reply::Value, 1s)));
    make({Reply::Value});
    EXPECT_EQ(codeOf(breaker.run(call())), "breaker-open");
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("probe done"));
    EXPECT_EQ(state(), BreakerState::Closed);
    EXPECT_EQ(breaker.status().calls, 0);
}

TEST_F(BreakerTest, ItOpensAgainOnTheRateOfAllItsProbes)
{
    halfOpen();
    make({Reply::Failure});
    EXPECT_EQ(state(), BreakerState::HalfOpen);
    make({Reply::Value});
    EXPECT_EQ(state(), BreakerState::Open);
    EXPECT_EQ(breaker.status().untilProbe, 30s);
}

TEST_F(BreakerTest, ACancelledOrRejectedProbeGivesItsPlaceBack)
{
    halfOpen();
    startWaiting("probe", breaker.run(call(Reply::Value, 1h))).requestStop();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("probe cancelled"));
    make({Reply::Rejection, Reply::Value});
    EXPECT_EQ(state(), BreakerState::HalfOpen);
    make({Reply::Value});
    EXPECT_EQ(state(), BreakerState::Closed);
}

TEST_F(BreakerTest, ACallFromAnEarlierStateIsNotTakenForAProbe)
{
    startWaiting("old", breaker.run(call(Reply::Failure, 1min)));
    halfOpen();
    make({Reply::Value});
    clock.advance(30s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("old down"));
    EXPECT_EQ(breaker.status().calls, 1);
    make({Reply::Value});
    EXPECT_EQ(state(), BreakerState::Closed);
}

TEST_F(BreakerTest, AResetClosesItAndForgetsCallsUnderWay)
{
    startWaiting("old", breaker.run(call(Reply::Failure, 1s)));
    open();
    breaker.reset();
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("old down"));
    EXPECT_EQ(state(), BreakerState::Closed);
    EXPECT_EQ(breaker.status().calls, 0);
}

TEST_F(BreakerTest, AWindowOfZeroTurnsItOff)
{
    EXPECT_EQ(policiesAround(breaker.run(call())), Policy::Breaker);
    make({Reply::Failure, Reply::Failure, Reply::Failure});
    options.window = 0;
    breaker.setOptions(options);
    open();
    EXPECT_EQ(policiesAround(breaker.run(call())), Policies());
    EXPECT_EQ(state(), BreakerState::Closed);
}

TEST_F(BreakerTest, AWindowSmallerThanTheMinimumCanStillOpenIt)
{
    make({Reply::Value, Reply::Failure, Reply::Failure});
    options.window = 2;
    breaker.setOptions(options);
    EXPECT_EQ(state(), BreakerState::Open);
    EXPECT_EQ(breaker.status().failurePercent, 100);
}

TEST_F(BreakerTest, FewerProbesDoNotLeaveItHalfOpenForEver)
{
    halfOpen();
    make({Reply::Value});
    options.probes = 1;
    breaker.setOptions(options);
    EXPECT_EQ(state(), BreakerState::Closed);
}

TEST_F(BreakerTest, EachChangeOfStateIsLogged)
{
    const CapturedLog log;
    halfOpen();
    make({Reply::Value, Reply::Value});
    EXPECT_THAT(log.read(),
                ElementsAre("The breaker of gateway is open for 30s: of 4 calls, 100 % failed and 0 % were slow",
                            "The breaker of gateway is half open", "The breaker of gateway is closed"));
}

} // namespace
} // namespace diwan
