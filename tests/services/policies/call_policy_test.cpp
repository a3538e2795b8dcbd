#include "services/policies/call_policy.h"
#include "tests/services/policies/policy_fixture.h"

namespace diwan {
namespace {

class CallPolicyTest : public PolicyTest {
protected:
    /// `attempts` counts each time that the policy asks for the call, whether or not it then runs it.
    std::function<Task<int>()> attempt(Reply reply, Duration takes = 0s)
    {
        return [this, reply, takes] {
            ++attempts;
            return call(reply, takes);
        };
    }

    Task<int> charge(Reply reply = Reply::Value, Duration takes = 0s)
    {
        return policy.run({"gateway.charge"}, attempt(reply, takes));
    }

    [[nodiscard]] bool isUnderWay(int number)
    {
        return eventually([&] { return calls == number; }) && reaches(runtime.externalApi.meters().suspended, 1);
    }

    std::atomic<int> attempts = 0;
    CallPolicyOptions options{.retry = {.wait = 0s}, .breaker = {.window = 4, .probes = 1}, .bulkhead = 1};
    CallPolicy policy{"gateway", options, runtime};
};

TEST_F(CallPolicyTest, AnAttemptRunsOnExternalApiUnderItsNameWithTheCallersOperatorAndTrace)
{
    const CallContext caller = CallContext::begin("amina");
    const auto look = [&] {
        EXPECT_EQ(runtime.externalApi.tasks().at(0).name, "gateway.charge");
        EXPECT_EQ(LiveTask::running().name(), "gateway.charge");
        EXPECT_EQ(CallContext::current().operatorName(), "amina");
        EXPECT_EQ(CallContext::current().trace(), caller.trace());
        return taskOf([] { return std::make_unique<int>(7); });
    };
    EXPECT_EQ(*runtime.io.blockingRun("test", policy.run<std::unique_ptr<int>>({"gateway.charge"}, look), caller), 7);
}

TEST_F(CallPolicyTest, EachRetryCountsInTheBreakerWhoseOpeningEndsTheRetries)
{
    EXPECT_EQ(codeOf(charge(Reply::Failure)), "no-answer");
    EXPECT_EQ(policy.status().breaker.calls, 3);
    EXPECT_EQ(codeOf(charge(Reply::Failure)), "breaker-open");
    EXPECT_EQ(attempts, 4);
    EXPECT_EQ(policy.status().breaker.turnedAway, 1);

    policy.resetBreaker();
    EXPECT_EQ(codeOf(charge()), "done");
}

TEST_F(CallPolicyTest, AnOpenBreakerIsNeverRetriedButReachesTheFallback)
{
    codeOf(charge(Reply::Failure));
    codeOf(charge(Reply::Failure));
    const qint64 retries = policy.status().retries;
    const auto fallback = [](const Error& error) {
        EXPECT_EQ(error.code(), breakerOpenCode);
        return taskOf([] { return -1; });
    };
    const OutsideCall insistent{"gateway.charge", [](const Error&) { return true; }};
    EXPECT_EQ(run(policy.run<int>(insistent, attempt(Reply::Value), fallback)), -1);
    EXPECT_EQ(policy.status().retries, retries);
    EXPECT_EQ(attempts, 4);
}

TEST_F(CallPolicyTest, DeclinesAndCancellationsAreNeitherRetriedNorFailures)
{
    EXPECT_EQ(codeOf(charge(Reply::Decline)), "declined");
    EXPECT_EQ(codeOf(charge(Reply::Denial)), "denied");
    const CallContext caller = start(runtime.io, "charge", charge(Reply::Value, 1h));
    ASSERT_TRUE(isUnderWay(3));
    caller.requestStop();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("charge cancelled"));
    EXPECT_EQ(attempts, 3);
    EXPECT_EQ(policy.status().breaker.failurePercent, 0);
}

TEST_F(CallPolicyTest, ACallThatTheExecutorRejectsIsNeverMadeAndIsNoFailure)
{
    runtime.externalApi.shutDown();
    EXPECT_THROW(run(charge()), Rejected);
    EXPECT_EQ(attempts, 0);
    EXPECT_EQ(policy.status().breaker.calls, 0);
    EXPECT_EQ(policy.status().inFlight, 0);
}

TEST_F(CallPolicyTest, EachAttemptHasItsOwnTimeLimitAndATimeOutIsAFailure)
{
    start(runtime.io, "charge", charge(Reply::Value, 1h));
    for (const int number : {1, 2, 3}) {
        ASSERT_TRUE(isUnderWay(number));
        clock.advance(30s);
    }
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("charge No answer came from \"gateway\" within 30s."));
    const CallPolicyStatus status = policy.status();
    EXPECT_EQ(status.timeOuts, 3);
    EXPECT_EQ(status.retries, 2);
    EXPECT_EQ(status.breaker.failurePercent, 100);
}

TEST_F(CallPolicyTest, AValueThatComesAfterTheCallerCancelledIsNotDropped)
{
    const CallContext caller =
        start(runtime.io, "charge", policy.run<int>({"gateway.charge"}, [this] { return stubbornCall(Reply::Value); }));
    ASSERT_TRUE(isUnderWay(0));
    caller.requestStop();
    released.raise();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("charge done"));
}

TEST_F(CallPolicyTest, TheWaitForATurnIsNeitherSlowNorTimedOut)
{
    options.rateLimit = {.calls = 1, .period = 1min};
    policy.setOptions(options);
    run(charge());
    startWaiting("second", charge());
    EXPECT_EQ(policy.status().waiting, 1);
    clock.advance(1min);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("second done"));
    EXPECT_EQ(policy.status().breaker.calls, 2);
    EXPECT_EQ(policy.status().breaker.slowPercent, 0);
}

TEST_F(CallPolicyTest, ACallThatWaitedWhileTheBreakerOpenedDoesNotGoOut)
{
    options.retry.attempts = 1;
    options.breaker.window = 1;
    policy.setOptions(options);
    startWaiting("first", charge(Reply::Failure, 1s));
    ASSERT_TRUE(isUnderWay(1));
    startWaiting("second", charge());
    EXPECT_EQ(policy.status().inFlight, 1);
    EXPECT_EQ(policy.status().waiting, 1);
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(2), UnorderedElementsAre("first down", testing::HasSubstr("paused")));
    EXPECT_EQ(attempts, 1);
}

TEST_F(CallPolicyTest, AnOpenBreakerTurnsACallAwayWithoutAWaitForItsTurn)
{
    options.breaker.window = 1;
    options.rateLimit = {.calls = 1, .period = 1h};
    policy.setOptions(options);
    EXPECT_EQ(codeOf(charge(Reply::Failure)), "breaker-open");
    EXPECT_EQ(attempts, 1);
}

TEST_F(CallPolicyTest, EachRunIsRecordedOnceWithThePoliciesThatAreOn)
{
    const Policies switchedOn = Policy::Retry | Policy::Breaker | Policy::Bulkhead | Policy::TimeLimit;
    codeOf(charge(Reply::Failure));
    policy.resetBreaker();
    EXPECT_EQ(policiesAround(charge()), switchedOn);
    const OperationTiming timing = runtime.operations.read().value("gateway.charge");
    EXPECT_EQ(timing.calls, 2);
    EXPECT_EQ(timing.unsuccessful, 1);
    EXPECT_EQ(timing.policies, switchedOn);
}

TEST_F(CallPolicyTest, OptionsThatAreRefusedChangeNothing)
{
    CallPolicyOptions wrong = options;
    wrong.retry.attempts = 1;
    wrong.breaker.probes = 0;
    EXPECT_THAT(refusalOf([&] { policy.setOptions(wrong); }), mentions("probes must be from 1"));
    EXPECT_EQ(policy.options(), options);
    codeOf(charge(Reply::Failure));
    EXPECT_EQ(attempts, 3);
}

TEST_F(CallPolicyTest, NoPlaceIsLostWhileCancellationsTimeOutsAndNewOptionsRace)
{
    constexpr size_t callers = 600;
    std::vector<CallContext> contexts;
    contexts.reserve(callers);
    for (size_t index = 0; index < callers; ++index)
        contexts.push_back(
            start(runtime.io, "charge", charge(index % 5 ? Reply::Value : Reply::Failure, index % 4 * 1s)));

    int step = 0;
    ASSERT_TRUE(eventually([&] {
        ++step;
        contexts.at(step * size_t{7} % callers).requestStop();
        policy.setOptions({.retry = {.wait = 1s, .jitterPercent = 50},
                           .breaker = {.failurePercent = 80, .window = step % 9, .openFor = 1s, .probes = 1 + step % 3},
                           .rateLimit = {.calls = step % 4 * 10},
                           .bulkhead = 5 + step % 20,
                           .timeLimit = 2s});
        clock.advance(500ms);
        EXPECT_LE(policy.status().inFlight, 24);
        return recorder.events().size() == callers;
    }));
    EXPECT_EQ(policy.status().inFlight, 0);
    EXPECT_EQ(policy.status().waiting, 0);
    policy.setOptions(options);
    clock.advance(1min);
    EXPECT_EQ(codeOf(charge()), "done");
}

} // namespace
} // namespace diwan
