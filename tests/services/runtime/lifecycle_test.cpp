#include "services/runtime/background_task.h"
#include "tests/support/runtime_fixture.h"

namespace diwan {
namespace {

using testing::ElementsAre;

class LifecycleTest : public RuntimeTest {
protected:
    Lifecycle::Service service(const std::string& name, const QStringList& needs = {})
    {
        return {QString::fromStdString(name), needs, [this, name] { recorder.note("start " + name); },
                [this, name] { recorder.note("stop " + name); }};
    }

    Task<> sleepUntilCancelled()
    {
        recorder.note("running");
        const Outcome<void> slept = co_await runtime.timers.sleep(std::chrono::hours(1)).outcome();
        recorder.note(endingOf(slept.error()));
    }

    Lifecycle lifecycle;
};

TEST_F(LifecycleTest, ServicesStartAfterWhatTheyNeedAndStopOnceInReverse)
{
    lifecycle.start({service("scheduler", {"book", "pools"}), service("book", {"pools"}), service("pools")});
    lifecycle.start({service("demo", {"book"})});
    lifecycle.stop();
    lifecycle.stop();
    EXPECT_THAT(recorder.events(), ElementsAre("start pools", "start book", "start scheduler", "start demo",
                                               "stop demo", "stop scheduler", "stop book", "stop pools"));
}

TEST_F(LifecycleTest, AFailedStartStopsThoseThatHadStarted)
{
    Lifecycle::Service broken = service("book");
    broken.start = [] { throw std::runtime_error("damaged"); };
    EXPECT_THROW(lifecycle.start({service("pools"), broken, service("demo")}), std::runtime_error);
    EXPECT_THAT(recorder.events(), ElementsAre("start pools", "stop pools"));
}

TEST_F(LifecycleTest, AFailedStopDoesNotKeepTheOthersRunning)
{
    Lifecycle::Service broken = service("book");
    broken.stop = [] { throw std::runtime_error("stuck"); };
    lifecycle.start({service("pools"), broken});
    lifecycle.stop();
    EXPECT_THAT(recorder.events(), ElementsAre("start pools", "start book", "stop pools"));
}

TEST_F(LifecycleTest, ServicesThatNeedEachOtherAreABug)
{
    EXPECT_THROW(lifecycle.start({service("hen", {"egg"}), service("egg", {"hen"})}), std::logic_error);
}

TEST_F(LifecycleTest, ABackgroundTaskHasEndedBeforeWhatItNeedsIsStopped)
{
    lifecycle.start({service("book"),
                     backgroundService(runtime.io, "watch", {"book"}, CallContext::begin(), sleepUntilCancelled())});
    ASSERT_EQ(eventsOnceThereAre(2).size(), 2);
    lifecycle.stop();
    EXPECT_THAT(recorder.events(), ElementsAre("start book", "running", "cancelled", "stop book"));
}

} // namespace
} // namespace diwan
