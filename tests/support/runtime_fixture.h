// The five executors of a two-core machine, on a fake clock.
#pragma once

#include "services/runtime/runtime.h"
#include "tests/support/conditions.h"
#include "tests/support/fake_clock.h"
#include "tests/support/printers.h"
#include "tests/support/recorder.h"

namespace diwan {

inline std::string endingOf(const std::exception_ptr& error)
{
    return !error ? "done" : isCancellation(error) ? "cancelled" : describeError(error).toStdString();
}

class RuntimeTest : public testing::Test {
protected:
    void TearDown() override
    {
        gate.open();
        // Time has to pass for a shutdown to give up on tasks that a test left waiting.
        const std::jthread passTime([this](const std::stop_token& stop) {
            std::ignore = eventually([&] {
                clock.advance(std::chrono::seconds(10));
                return stop.stop_requested();
            });
        });
        runtime.shutDown();
    }

    template <typename T>
    T run(Task<T> task)
    {
        return runtime.io.blockingRun("test", std::move(task));
    }

    /// Starts a task, and records "NAME done", "NAME cancelled" or "NAME" and its error when it ends.
    CallContext start(Executor& executor, const std::string& name, AnyTask task)
    {
        CallContext context = CallContext::begin();
        executor.startAny(QString::fromStdString(name), std::move(task), context,
                          [this, name](TaskFrame& frame) { recorder.note(name + " " + endingOf(frame.error)); });
        return context;
    }

    [[nodiscard]] std::vector<std::string> eventsOnceThereAre(size_t count) const
    {
        std::ignore = eventually([&] { return recorder.events().size() >= count; });
        return recorder.events();
    }

    Task<> holdThread() { co_return gate.pass(); }
    static Task<> doNothing() { co_return; }
    static Task<> failWith(std::string message)
    {
        throw std::runtime_error(message);
        co_return;
    }
    [[nodiscard]] static bool reaches(const Gauge& gauge, qint64 value)
    {
        return eventually([&] { return gauge.value() == value; });
    }

    FakeClock clock;
    Recorder recorder;
    Gate gate;
    Runtime runtime{RuntimeOptions::forCores(2), clock};
};

} // namespace diwan
