#include "services/policies/cache.h"
#include "tests/services/policies/policy_fixture.h"

namespace diwan {
namespace {

/// A value is the number of the load that made it. A negative one is not to be stored.
class CacheTest : public PolicyTest {
protected:
    Task<int> get(int key, Duration loadTakes = 0s, Reply reply = Reply::Value)
    {
        return cache.get(key, [this, loadTakes, reply] { return call(reply, loadTakes); });
    }

    Task<> noteValue(Task<int> value) { recorder.note(std::to_string(co_await value)); }
    void use(const QString& spec) { cache.setSpec(CacheSpec::parse(spec + ",recordStats")); }

    /// Leaves key 1 stale with the value 1, and its refresh a second from giving 2.
    void beginRefresh(Reply reply = Reply::Value)
    {
        use("maximumSize=2,refreshAfterWrite=1m,expireAfterWrite=5m");
        EXPECT_EQ(run(get(1)), 1);
        clock.advance(1min);
        EXPECT_EQ(run(get(1, 1s, reply)), 1);
        EXPECT_TRUE(comesToRest(2, 1));
    }

    void endLoad()
    {
        const qint64 loads = cache.stats().loads;
        clock.advance(1s);
        EXPECT_TRUE(eventually([&] { return cache.stats().loads == loads + 1; }));
    }

    Cache<int, int> cache{"numbers", CacheSpec::parse("maximumSize=2,expireAfterWrite=5m,recordStats"), runtime,
                          [](int, int value) { return value >= 0; }};
};

TEST_F(CacheTest, ManyCallersOfOneMissingKeyCauseOneLoad)
{
    for (int caller = 0; caller < 50; ++caller)
        runtime.io.spawn("get", noteValue(get(1, 1s)));
    ASSERT_TRUE(comesToRest(1, 50));
    clock.advance(1s);
    EXPECT_EQ(eventsOnceThereAre(50), std::vector<std::string>(50, "1"));
    EXPECT_EQ(calls, 1);
}

TEST_F(CacheTest, AFailureIsNotCached)
{
    EXPECT_EQ(codeOf(get(1, 0s, Reply::Failure)), "no-answer");
    EXPECT_EQ(codeOf(cache.get(1, []() -> Task<int> { throw Error::failed("early", "early"); })), "early");
    EXPECT_EQ(run(get(1)), 2);
}

TEST_F(CacheTest, ThoseWhoSharedALoadShareItsFailure)
{
    // Held here until the tasks have gone, as ThreadSanitizer cannot see an exception's count of references.
    static const std::exception_ptr down = std::make_exception_ptr(std::runtime_error("down"));
    const auto failLater = [](Timers* timers) -> Task<int> {
        co_await timers->sleep(1s);
        std::rethrow_exception(down);
    };
    startWaiting("first", cache.get(1, [&] { return failLater(&runtime.timers); }));
    startWaiting("second", get(1));
    clock.advance(1s);
    EXPECT_THAT(eventsOnceThereAre(2), UnorderedElementsAre("first down", "second down"));
}

TEST_F(CacheTest, AnotherCallerTakesOverFromALoaderThatIsCancelled)
{
    const CallContext first = startWaiting("first", get(1, 1h));
    startWaiting("second", get(1));
    first.requestStop();
    EXPECT_THAT(eventsOnceThereAre(2), UnorderedElementsAre("first cancelled", "second done"));
    EXPECT_EQ(cache.stats().misses, 2);
    EXPECT_EQ(cache.stats().failedLoads, 0);
}

TEST_F(CacheTest, AWaitForAnothersLoadEndsOnCancel)
{
    startWaiting("first", get(1, 1s));
    startWaiting("second", get(1)).requestStop();
    EXPECT_THAT(eventsOnceThereAre(1), ElementsAre("second cancelled"));
    endLoad();
    EXPECT_EQ(run(get(1)), 1);
}

TEST_F(CacheTest, AnEntryExpiresAfterItsWriteHoweverOftenItIsRead)
{
    EXPECT_EQ(run(get(1)), 1);
    clock.advance(5min - 1ms);
    EXPECT_EQ(run(get(1)), 1);
    clock.advance(1ms);
    EXPECT_EQ(run(get(1)), 2);
}

TEST_F(CacheTest, EachReadPutsOffTheExpiryAfterAccess)
{
    use("expireAfterAccess=1m");
    for (int read = 0; read < 3; ++read) {
        EXPECT_EQ(run(get(1)), 1);
        clock.advance(59s);
    }
    clock.advance(1s);
    EXPECT_EQ(run(get(1)), 2);
}

TEST_F(CacheTest, TheEntryUsedLongestAgoMakesRoom)
{
    for (const int key : {1, 2, 1, 3})
        run(get(key));
    EXPECT_EQ(run(get(1)), 1);
    EXPECT_EQ(run(get(2)), 4);
}

TEST_F(CacheTest, SizeZeroTurnsTheCacheOff)
{
    EXPECT_EQ(policiesAround(get(1)), Policy::Cache);
    use("maximumSize=0");
    cache.put(1, 100);
    EXPECT_EQ(run(get(1)), 2);
    EXPECT_EQ(run(get(1)), 3);
    EXPECT_EQ(cache.stats().size, 0);
    EXPECT_EQ(policiesAround(get(1)), Policies());
}

TEST_F(CacheTest, PutAndEvictTouchOneKeyAlone)
{
    cache.put(1, 100);
    cache.put(2, 200);
    cache.evict(1);
    EXPECT_EQ(run(get(2)), 200);
    EXPECT_EQ(run(get(1)), 1);
}

TEST_F(CacheTest, AValueThatFailsTheConditionIsGivenButNotKept)
{
    EXPECT_EQ(run(cache.get(1, [] { return taskOf([] { return -1; }); })), -1);
    EXPECT_EQ(run(get(1)), 1);
    cache.put(1, -1);
    EXPECT_EQ(run(get(1)), 2);
}

TEST_F(CacheTest, AKeyCanHaveSeveralParts)
{
    Cache<std::tuple<QString, int>, int> byPair("pairs", {}, runtime);
    const auto read = [&](const QString& text, int number) {
        return run(byPair.get({text, number}, [this] { return call(); }));
    };
    EXPECT_THAT((std::vector{read("a", 1), read("a", 2), read("b", 1), read("a", 2)}), ElementsAre(1, 2, 3, 2));
}

TEST_F(CacheTest, ALateLoadNeverBringsBackAnEvictedKey)
{
    startWaiting("get", noteValue(get(1, 1s)));
    cache.evict(1);
    endLoad();
    EXPECT_THAT(eventsOnceThereAre(2), ElementsAre("1", "get done"));
    EXPECT_EQ(run(get(1)), 2);
}

TEST_F(CacheTest, ALateLoadNeverOverwritesALaterPut)
{
    startWaiting("get", get(1, 1s));
    cache.put(1, 100);
    endLoad();
    EXPECT_EQ(run(get(1)), 100);
}

TEST_F(CacheTest, ACallerAfterAnEvictionNeverJoinsALoadFromBeforeIt)
{
    startWaiting("get", get(1, 1s));
    cache.evictAll();
    EXPECT_EQ(run(get(1)), 2);
    endLoad();
    EXPECT_EQ(run(get(1)), 2);
}

TEST_F(CacheTest, TheFirstStaleReadStartsOneRefreshAndGetsTheOldValue)
{
    beginRefresh();
    EXPECT_EQ(run(get(1)), 1);
    endLoad();
    EXPECT_EQ(run(get(1)), 2);
    EXPECT_EQ(calls, 2);
}

TEST_F(CacheTest, AFailedRefreshIsLoggedAndKeepsTheOldValueUntilItExpires)
{
    const CapturedLog log;
    beginRefresh(Reply::Failure);
    endLoad();
    EXPECT_THAT(log.read(), ElementsAre("A refresh in the cache numbers failed - down"));

    EXPECT_EQ(run(get(1, 1h)), 1);
    ASSERT_TRUE(comesToRest(3, 1));
    clock.advance(4min);
    EXPECT_EQ(run(get(1)), 4);
}

TEST_F(CacheTest, ALateRefreshNeverBringsBackAnEvictedKey)
{
    beginRefresh();
    cache.evict(1);
    endLoad();
    EXPECT_EQ(cache.stats().size, 0);
}

TEST_F(CacheTest, ALateRefreshNeverBringsBackAKeyThatMadeRoom)
{
    beginRefresh();
    cache.put(2, 200);
    cache.put(3, 300);
    endLoad();
    EXPECT_EQ(run(get(1)), 3);
}

TEST_F(CacheTest, ALateRefreshNeverOverwritesALaterPut)
{
    beginRefresh();
    cache.put(1, 100);
    endLoad();
    EXPECT_EQ(run(get(1)), 100);
}

TEST_F(CacheTest, ARefreshRunsOnTheGivenExecutorAndOutlivesItsCaller)
{
    use("refreshAfterWrite=1m");
    cache.put(1, 100);
    clock.advance(1min);
    const CallContext reader = CallContext::begin();
    const auto load = [this] { return call(Reply::Value, 1s); };
    EXPECT_EQ(runtime.io.blockingRun("get", cache.get(1, load, &runtime.batch), reader), 100);
    ASSERT_TRUE(reaches(runtime.batch.meters().suspended, 1));
    EXPECT_EQ(runtime.batch.tasks().at(0).trace, reader.traceNumber());
    reader.requestStop();
    endLoad();
    EXPECT_EQ(run(get(1)), 1);
}

TEST_F(CacheTest, ARefreshThatAnExecutorRejectsIsTriedAgainByTheNextRead)
{
    use("refreshAfterWrite=1m");
    cache.put(1, 100);
    clock.advance(1min);
    runtime.externalApi.shutDown();
    EXPECT_EQ(run(cache.get(1, [this] { return call(); }, &runtime.externalApi)), 100);
    EXPECT_EQ(cache.stats().failedLoads, 1);
    EXPECT_TRUE(eventually([this] { return run(get(1)) == 1; }));
}

TEST_F(CacheTest, StatisticsAreCountedOnlyUnderRecordStats)
{
    const auto counts = [this] {
        const CacheStats stats = cache.stats();
        return std::vector{stats.size, stats.hits, stats.misses, stats.loads, stats.failedLoads, stats.evictions};
    };
    for (const int key : {1, 1, 2, 3})
        run(get(key));
    codeOf(get(4, 0s, Reply::Failure));
    EXPECT_THAT(counts(), ElementsAre(2, 1, 4, 4, 1, 1));
    clock.advance(5min);
    EXPECT_THAT(counts(), ElementsAre(0, 1, 4, 4, 1, 3));

    cache.setSpec({.maximumSize = 1});
    for (const int key : {1, 1, 2})
        run(get(key));
    EXPECT_THAT(counts(), ElementsAre(1, 1, 4, 4, 1, 3));
}

TEST_F(CacheTest, ANewSpecAppliesToWhatIsHeldButRevivesNothing)
{
    cache.put(1, 100);
    cache.put(2, 200);
    use("maximumSize=1,expireAfterWrite=1m");
    EXPECT_EQ(cache.stats().size, 1);
    EXPECT_EQ(run(get(2)), 200);
    clock.advance(1min);
    use("expireAfterWrite=1h");
    EXPECT_EQ(run(get(2)), 1);
}

TEST_F(CacheTest, NoReaderSeesAValueFromBeforeAnEvictionThatItFollowed)
{
    use("maximumSize=2,refreshAfterWrite=1ms");
    std::atomic<int> source = 0;
    std::atomic<int> published = 0;
    const auto read = [](Cache<int, int>* numbers, std::atomic<int>* from, std::atomic<int>* least) -> Task<> {
        for (int round = 0; round < 200; ++round) {
            const int expected = *least;
            const int value = co_await numbers->get(1, [from] { return taskOf([from] { return from->load(); }); });
            EXPECT_GE(value, expected);
        }
    };
    for (int reader = 0; reader < 8; ++reader)
        start(runtime.io, "reader", read(&cache, &source, &published));
    while (recorder.events().size() < 8) {
        ++source;
        cache.evict(1);
        published = source.load();
        clock.advance(1ms);
        std::this_thread::yield();
    }
    runtime.shutDown();
    EXPECT_THAT(recorder.events(), testing::Each("reader done"));
}

} // namespace
} // namespace diwan
