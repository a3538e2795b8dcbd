#include "services/policies/bulkhead.h"
#include "services/policies/cache.h"
#include "tests/support/runtime_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

class CacheTest : public RuntimeTest {
protected:
    /// The value is the number of the load that made it.
    Task<int> load(Duration takes)
    {
        const int number = ++loads;
        if (takes > 0s)
            co_await runtime.timers.sleep(takes);
        if (failing)
            throw std::runtime_error("down");
        co_return number;
    }

    Task<int> get(int key, Duration loadTakes = 0s)
    {
        return cache.get(key, [this, loadTakes] { return load(loadTakes); });
    }

    Task<> noteValue(int key) { recorder.note(std::to_string(co_await get(key, 1s))); }

    Cache<int, int> cache{{.maximumSize = 2, .expireAfterWrite = 5min}, clock};
    std::atomic<int> loads = 0;
    std::atomic<bool> failing = false;
};

TEST_F(CacheTest, ManyCallersOfOneMissingKeyCauseOneLoad)
{
    for (int caller = 0; caller < 50; ++caller)
        runtime.io.spawn("get", noteValue(1));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 50));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(50), testing::Each("1"));
    EXPECT_EQ(loads, 1);
}

TEST_F(CacheTest, AnEntryExpiresAfterItsTime)
{
    EXPECT_EQ(run(get(1)), 1);
    clock.advance(5min - 1s);
    EXPECT_EQ(run(get(1)), 1);
    clock.advance(1s);
    EXPECT_EQ(run(get(1)), 2);
}

TEST_F(CacheTest, AFailureIsNotKept)
{
    failing = true;
    EXPECT_THROW(run(get(1)), std::runtime_error);
    failing = false;
    EXPECT_EQ(run(get(1)), 2);
}

TEST_F(CacheTest, ALateLoadNeverBringsBackAClearedKey)
{
    runtime.io.spawn("get", noteValue(1));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 1));
    cache.clear();
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("1"));
    EXPECT_EQ(run(get(1)), 2);
}

TEST_F(CacheTest, AnotherCallerTakesOverFromOneThatIsCancelled)
{
    const CallContext first = start(runtime.io, "first", get(1, 1h));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 1));
    start(runtime.io, "second", get(1));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 2));
    first.requestStop();
    EXPECT_THAT(eventsOnceThereAre(2), testing::UnorderedElementsAre("first cancelled", "second done"));
}

TEST_F(CacheTest, TheEntryUsedLongestAgoMakesRoom)
{
    for (const int key : {1, 2, 1, 3})
        run(get(key));
    EXPECT_EQ(run(get(1)), 1);
    EXPECT_EQ(run(get(2)), 4);
}

class BulkheadTest : public RuntimeTest {
protected:
    Task<> call(std::string name)
    {
        recorder.note(name + " began");
        co_await runtime.timers.sleep(1s);
        throw std::runtime_error("failed");
    }

    Bulkhead bulkhead{1};
};

TEST_F(BulkheadTest, APlaceFreedByAFailurePassesOverACallerThatGaveUp)
{
    start(runtime.io, "first", bulkhead.run(call("first")));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 1));
    const CallContext second = start(runtime.io, "second", bulkhead.run(call("second")));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 2));
    start(runtime.io, "third", bulkhead.run(call("third")));
    ASSERT_TRUE(reaches(runtime.io.meters().suspended, 3));

    second.requestStop();
    EXPECT_THAT(eventsOnceThereAre(2), ElementsAre("first began", "second cancelled"));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(4),
                testing::UnorderedElementsAre("first began", "second cancelled", "first failed", "third began"));
}

} // namespace
} // namespace diwan
