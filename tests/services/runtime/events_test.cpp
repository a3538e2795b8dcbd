#include "services/runtime/event_bus.h"
#include "tests/support/runtime_fixture.h"

namespace diwan {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

class EventsTest : public RuntimeTest {
protected:
    Task<> noteWhere(int number)
    {
        const auto isHere = [](const ThreadIdentity& thread) { return thread.id == currentThreadId(); };
        const QString place = std::ranges::any_of(runtime.cpu.threads(), isHere) ? QString("cpu") : QString("other");
        const QString who = CallContext::current().operatorName();
        co_return recorder.note(QString("%1 on %2 for %3").arg(number).arg(place, who).toStdString());
    }

    void publishAs(const QString& operatorName, int number)
    {
        runtime.io.blockingRun("test", taskOf([&] { bus.publish(number); }), CallContext::begin(operatorName));
    }

    EventBus bus;
};

TEST_F(EventsTest, AListenerHearsItsOwnTypeOnTheExecutorThatItNamesForThePublishersOperator)
{
    auto listening = bus.subscribe<int>(runtime.cpu, "count", [this](int number) { return noteWhere(number); });
    bus.publish(QString("another type"));
    publishAs("amina", 1);
    listening.reset();
    publishAs("amina", 2);
    runtime.shutDown();
    EXPECT_THAT(recorder.events(), ElementsAre("1 on cpu for amina"));
}

TEST_F(EventsTest, AListenersErrorGoesToTheHandlerOfUnawaitedErrorsAndNoFurther)
{
    Executor handled({.name = "handled"}, clock, [this](const UnawaitedError& unawaited) {
        recorder.note(unawaited.task.toStdString() + " " + endingOf(unawaited.error));
    });
    const auto late = bus.subscribe<int>(handled, "late", [](int) { return failWith("broke"); });
    const auto early = bus.subscribe<int>(handled, "early", [](int) -> Task<> { throw std::runtime_error("broke"); });
    const auto sound = bus.subscribe<int>(runtime.cpu, "count", [this](int number) { return noteWhere(number); });
    publishAs("amina", 1);
    EXPECT_THAT(eventsOnceThereAre(3), UnorderedElementsAre("late broke", "early broke", "1 on cpu for amina"));
}

} // namespace
} // namespace diwan
