#include "services/monitoring/selfcheck/self_check.h"
#include "tests/support/book_fixture.h"

#include <QThreadPool>

namespace diwan {
namespace {

using namespace std::chrono_literals;

QStringList breachesIn(const SelfCheckReport& report)
{
    QStringList lines;
    for (const RuleResult& result : report.broken())
        lines += codeOf(result.rule) + ": " + result.evidence;
    return lines;
}

auto isOnly(const std::string& rule, const std::string& words)
{
    return ElementsAre(AllOf(mentions(rule + ": "), mentions(words)));
}

class SelfCheckTest : public BookTest {
protected:
    QStringList breaches() { return breachesIn(check()); }
    SelfCheckReport check() { return services().monitor.blockingRun("test", services().selfCheck.run()); }
};

TEST_F(SelfCheckTest, AnOpenBookKeepsEveryRuleAndIsLeftWithNoTrialTask)
{
    const SelfCheckReport report = check();
    EXPECT_THAT(breachesIn(report), IsEmpty());
    ASSERT_EQ(report.results.size(), std::ssize(codes<ConcurrencyRule>));
    for (int index = 0; index < report.results.size(); ++index) {
        EXPECT_EQ(static_cast<int>(report.results[index].rule), index);
        EXPECT_FALSE(report.results[index].evidence.isEmpty());
    }
    for (Executor* executor : services().runtime.executors())
        EXPECT_TRUE(eventually([executor] { return executor->tasks().empty(); }));
}

TEST_F(SelfCheckTest, ATaskThatSleepsOnItsThreadIsNamed)
{
    std::promise<void> release;
    Executor& batch = services().runtime.batch;
    batch.spawn("careless", taskOf([held = release.get_future()] { held.wait(); }));
    EXPECT_TRUE(eventually([&batch] { return batch.meters().active.value() == 1; }));
    clock.advance(5s);
    QStringList found;
    EXPECT_TRUE(eventually([&] { return !(found = breaches()).isEmpty(); }));
    release.set_value();
    EXPECT_THAT(found, isOnly("waits-hold-no-thread", "The task careless is waiting"));
}

TEST_F(SelfCheckTest, AnExecutorWhoseThreadsAreAllHeldFailsItsTrial)
{
    Executor& io = services().runtime.io;
    const int threads = io.options().threads.max;
    for (int held = 0; held < threads; ++held)
        io.spawn("careless", taskOf([this] { gate.pass(); }));
    ASSERT_TRUE(gate.isReachedBy(threads));
    auto found = std::async(std::launch::async, [this] { return breaches(); });
    ASSERT_TRUE(asTimePasses([&found] { return found.wait_for(0s) == std::future_status::ready; }, 10ms));
    EXPECT_THAT(found.get(), Contains(mentions("“Requests” started only 0 of")));
}

TEST_F(SelfCheckTest, WorkThatWaitsOnThePoolForCalculationIsNamed)
{
    Runtime& runtime = services().runtime;
    runtime.cpu.spawn("misplaced", runtime.timers.sleep(1s));
    ASSERT_TRUE(eventually([&runtime] { return runtime.cpu.meters().suspended.value() == 1; }));
    EXPECT_THAT(breaches(), isOnly("waits-hold-no-thread", "The task misplaced waits in “Calculation”"));
    clock.advance(1s);
}

TEST_F(SelfCheckTest, WorkOnTheGlobalPoolIsFoundAfterItHasEnded)
{
    QThreadPool& pool = *QThreadPool::globalInstance();
    pool.start([] {});
    ASSERT_TRUE(eventually([&pool] { return pool.activeThreadCount() == 0; }));
    EXPECT_THAT(breaches(), isOnly("no-global-pool", "Work has run on it"));
    pool.waitForDone(); // Ends its threads, for the tests that follow in this process.
}

TEST_F(SelfCheckTest, AThreadWithNoNameOfItsOwnIsFound)
{
    const std::jthread nameless([this] { gate.pass(); });
    EXPECT_THAT(breaches(), isOnly("named-threads", "has no name of its own"));
    gate.open();
}

TEST_F(SelfCheckTest, ABoundThatMemoryWouldNotReachIsNone)
{
    settings.executors["io"].tasksInFlight = 5'000'000;
    settings.caches["nisab"].maximumSize = 2'000'000;
    reopen();
    EXPECT_THAT(breaches(), ElementsAre(mentions("bounded-queues: “Requests” may hold 5,000,000"),
                                        mentions("bounded-caches: “Nisab cache” may hold 2,000,000")));
}

/// Runtimes that no setting could bring about.
class MisbuiltRuntimeTest : public testing::Test {
protected:
    QStringList breaches()
    {
        Runtime runtime(options, clock, handler);
        QList<Meter> meters;
        for (const Executor* executor : runtime.executors()) {
            for (const QString& gauge : gauges)
                meters += Meter{{.name = "executor." + gauge}, {{"executor", executor->name()}}};
        }
        SelfCheck check({runtime, [this] { return caches; }, [&meters] { return meters; }});
        Executor monitor({.name = "monitor", .threadPrefix = "monitor"}, clock);
        return breachesIn(monitor.blockingRun("test", check.run()));
    }

    FakeClock clock;
    RuntimeOptions options = RuntimeOptions::forCores(2);
    UnawaitedErrorHandler handler = [](const UnawaitedError&) {};
    QStringList gauges{"pool.size", "active", "queued", "suspended"};
    QList<CacheReport> caches;
};

TEST_F(MisbuiltRuntimeTest, IoThatSpillsOntoItsSendersIsNotSeparate)
{
    options.database.rejection = RejectionPolicy::CallerRuns;
    EXPECT_THAT(breaches(), isOnly("separate-pools", "When “The book” is full"));
}

TEST_F(MisbuiltRuntimeTest, AQueueThatDropsWorkHasNoPolicyFitForMoney)
{
    options.batch.rejection = RejectionPolicy::DiscardOldest;
    EXPECT_THAT(breaches(), isOnly("bounded-queues", "“Long jobs” is full it drops work"));
}

TEST_F(MisbuiltRuntimeTest, AnExecutorWithNoTimeToDrainIsNamed)
{
    options.batch.drainTime = {};
    EXPECT_THAT(breaches(), isOnly("draining-shutdown", "“Long jobs” has only 0 s"));
}

TEST_F(MisbuiltRuntimeTest, ACacheThatOutgrowsItsBoundIsNamed)
{
    caches += CacheReport{"funds", {.maximumSize = 10}, {.size = 11}};
    EXPECT_THAT(breaches(), isOnly("bounded-caches", "holds 11, and has room for 10"));
}

TEST_F(MisbuiltRuntimeTest, AMissingGaugeIsNamed)
{
    gauges.removeOne("queued");
    EXPECT_THAT(breaches(), isOnly("registered-gauges", "“Calculation” has no gauge executor.queued"));
}

TEST_F(MisbuiltRuntimeTest, ExecutorsWithNoErrorHandlerAreNamed)
{
    handler = {};
    EXPECT_THAT(breaches(), isOnly("error-handler", "in “Requests” would not reach the audit log"));
}

} // namespace
} // namespace diwan
