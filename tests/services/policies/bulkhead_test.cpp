#include "services/policies/bulkhead.h"
#include "tests/services/policies/policy_fixture.h"

namespace diwan {
namespace {

class BulkheadTest : public PolicyTest {
protected:
    CallContext enter(const std::string& name, Duration takes, Reply reply = Reply::Value)
    {
        return startWaiting(name, bulkhead.run(call(reply, takes)));
    }

    [[nodiscard]] std::vector<int> inFlightAndWaiting() const
    {
        const BulkheadStatus status = bulkhead.status();
        return {status.inFlight, status.waiting};
    }

    Bulkhead bulkhead{1};
};

TEST_F(BulkheadTest, APlaceFreedByAFailurePassesOverACallerThatGaveUp)
{
    enter("first", 1s, Reply::Failure);
    const CallContext second = enter("second", 0s);
    enter("third", 0s);
    EXPECT_THAT(inFlightAndWaiting(), ElementsAre(1, 2));

    second.requestStop();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("second cancelled"));
    EXPECT_THAT(inFlightAndWaiting(), ElementsAre(1, 1));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(3), UnorderedElementsAre("second cancelled", "first down", "third done"));
    EXPECT_EQ(calls, 2);
    EXPECT_THAT(inFlightAndWaiting(), ElementsAre(0, 0));
}

TEST_F(BulkheadTest, AHigherLimitLetsTheEarliestWaitersInAtOnce)
{
    enter("first", 1h);
    enter("second", 1s);
    enter("third", 1h);
    bulkhead.resize(2);
    EXPECT_THAT(inFlightAndWaiting(), ElementsAre(2, 1));
    ASSERT_TRUE(comesToRest(2, 3));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("second done"));
}

TEST_F(BulkheadTest, ALowerLimitLetsNoneInUntilEnoughHaveEnded)
{
    bulkhead.resize(2);
    enter("first", 1s);
    enter("second", 2s);
    enter("third", 0s);
    bulkhead.resize(1);
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("first done"));
    EXPECT_THAT(inFlightAndWaiting(), ElementsAre(1, 1));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(3), UnorderedElementsAre("first done", "second done", "third done"));
}

TEST_F(BulkheadTest, ALimitOfZeroIsNone)
{
    EXPECT_EQ(policiesAround(bulkhead.run(call())), Policy::Bulkhead);
    enter("first", 1h);
    enter("second", 0s);
    bulkhead.resize(0);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("second done"));
    EXPECT_EQ(policiesAround(bulkhead.run(call())), Policies());
}

} // namespace
} // namespace diwan
