#include "ui/widgets/caller.h"

#include "tests/support/runtime_fixture.h"
#include "tests/support/window_driver.h"

#include <QThread>

namespace diwan {

namespace {

using namespace std::chrono_literals;

class CallerTest : public RuntimeTest {
protected:
    Caller::OnError noteError()
    {
        return [this](const Error& error) { heard << error.code(); };
    }
    std::function<void(QString)> noteValue()
    {
        return [this](const QString& value) { heard << value; };
    }

    /// Returns once every call made so far has ended, and whatever it posted has been delivered.
    void settle()
    {
        ASSERT_TRUE(eventually([&] { return runtime.io.tasks().empty(); }));
        runtime.shutDown();
        QCoreApplication::sendPostedEvents();
    }

    Task<QString> afterGate(QString value)
    {
        gate.pass();
        co_return value;
    }

    Caller caller{runtime.io, "amina"};
    QObject receiver;
    QStringList heard;
};

TEST_F(CallerTest, RunsTheTaskElsewhereAsTheOperatorAndAnswersOnTheWindowsThread)
{
    QThread* ranOn = nullptr;
    QThread* answeredOn = nullptr;
    const auto work = [&] {
        ranOn = QThread::currentThread();
        return CallContext::current().operatorName();
    };
    caller.call(
        &receiver, taskOf(work),
        [&](const QString& name) {
            heard << name;
            answeredOn = QThread::currentThread();
        },
        noteError());
    EXPECT_TRUE(heard.isEmpty());
    settle();
    EXPECT_EQ(heard, QStringList{"amina"});
    EXPECT_EQ(answeredOn, QThread::currentThread());
    EXPECT_NE(ranOn, answeredOn);
}

TEST_F(CallerTest, TurnsAnyExceptionIntoAnError)
{
    caller.call(&receiver, failWith("boom"), [&] { heard << "value"; }, noteError());
    settle();
    EXPECT_EQ(heard, QStringList{"failed"});
}

TEST_F(CallerTest, DeliversNothingOnceTheReceiverOrTheCallerIsGone)
{
    auto dying = std::make_unique<QObject>();
    caller.call(dying.get(), afterGate("to a dead receiver"), noteValue(), noteError());
    Caller(runtime.io).call(&receiver, afterGate("from a dead caller"), noteValue(), noteError());
    dying.reset();
    gate.open();
    settle();
    EXPECT_EQ(heard, QStringList());
}

TEST_F(CallerTest, ACancelledCallSaysSo)
{
    caller.call(&receiver, runtime.timers.sleep(1h), [&] { heard << "value"; }, noteError()).cancel();
    settle();
    EXPECT_EQ(heard, QStringList{"cancelled"});
}

TEST_F(CallerTest, ANewerReadCancelsTheOlderAndHidesItsAnswer)
{
    Latest place;
    caller.latest(place, &receiver, runtime.timers.sleep(1h), [&] { heard << "asleep"; }, noteError());
    caller.latest(place, &receiver, afterGate("old"), noteValue(), noteError());
    ASSERT_TRUE(gate.isReachedBy(1));
    caller.latest(place, &receiver, afterGate("new"), noteValue(), noteError());
    gate.open();
    settle();
    EXPECT_EQ(heard, QStringList{"new"});
    EXPECT_FALSE(place.isPending());
}

TEST_F(CallerTest, ListeningHearsEachEventAndWatchingHearsABurstOnce)
{
    EventBus bus;
    int events = 0;
    int bursts = 0;
    const auto listening = caller.listen<int>(bus, &receiver, [&](const int&) { ++events; });
    const auto watching = caller.watch<int>(bus, &receiver, [&] { ++bursts; });
    for (int burst = 1; burst <= 2; ++burst) {
        run(taskOf([&] {
            for (int event = 0; event < 100; ++event)
                bus.publish(event);
        }));
        QCoreApplication::sendPostedEvents();
        EXPECT_EQ(events, 100 * burst);
        EXPECT_EQ(bursts, burst);
    }
}

} // namespace

} // namespace diwan
