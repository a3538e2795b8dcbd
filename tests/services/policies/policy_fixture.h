// A runtime on a fake clock, and calls that end as a test says.
#pragma once

#include "models/errors/error.h"
#include "tests/support/refusals.h"
#include "tests/support/runtime_fixture.h"

#include <QLoggingCategory>

namespace diwan {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::UnorderedElementsAre;

enum class Reply { Value, Failure, Decline, Denial, Rejection };

class PolicyTest : public RuntimeTest {
protected:
    /// Its value is the number of the call, from 1.
    Task<int> call(Reply reply = Reply::Value, Duration takes = {})
    {
        const int number = ++calls;
        if (takes > 0s)
            co_await runtime.timers.sleep(takes);
        switch (reply) {
        case Reply::Failure:
            throw Error::failed("no-answer", "down");
        case Reply::Decline:
            throw Error::refused("declined", "declined");
        case Reply::Denial:
            throw Error::denied("denied");
        case Reply::Rejection:
            throw Rejected("full");
        case Reply::Value:
            break;
        }
        co_return number;
    }

    /// Ignores a request to stop, and waits for `released`.
    Task<int> stubbornCall(Reply reply)
    {
        const std::stop_callback onStop(CallContext::current().stopToken(), [this] { wasAskedToStop = true; });
        co_await released.waitToTheEnd();
        co_return co_await call(reply);
    }

    /// "done", or the code of the task's error.
    template <typename T>
    std::string codeOf(Task<T> task)
    {
        try {
            run(std::move(task));
            return "done";
        } catch (...) {
            return Error::from(std::current_exception()).code().toStdString();
        }
    }

    /// Starts a task on `io`, and returns once it waits there.
    CallContext startWaiting(const std::string& name, AnyTask task)
    {
        const qint64 waiting = runtime.io.meters().suspended.value();
        CallContext context = start(runtime.io, name, std::move(task));
        EXPECT_TRUE(reaches(runtime.io.meters().suspended, waiting + 1)) << name;
        return context;
    }

    /// Waits until so many calls have been made, and so many tasks then wait on `io`.
    [[nodiscard]] bool comesToRest(int callsMade, int waiting)
    {
        return eventually([&] { return calls == callsMade; }) && reaches(runtime.io.meters().suspended, waiting);
    }

    template <typename T>
    Policies policiesAround(Task<T> task)
    {
        const CallContext context = CallContext::begin();
        runtime.io.blockingRun("test", std::move(task), context);
        return context.policiesPassed();
    }

    std::atomic<int> calls = 0;
    std::atomic<bool> wasAskedToStop = false;
    Signal released;
};

/// Collects what is logged, on any thread, for as long as it lives.
class CapturedLog {
public:
    CapturedLog()
    {
        lines().emplace();
        QLoggingCategory::setFilterRules("diwan.policies.info=true");
        m_previous = qInstallMessageHandler(
            [](QtMsgType, const QMessageLogContext&, const QString& line) { lines()->note(line.toStdString()); });
    }
    ~CapturedLog() { qInstallMessageHandler(m_previous); }
    Q_DISABLE_COPY_MOVE(CapturedLog)

    [[nodiscard]] std::vector<std::string> read() const { return lines()->events(); }

private:
    static std::optional<Recorder>& lines()
    {
        static std::optional<Recorder> recorder;
        return recorder;
    }

    QtMessageHandler m_previous = nullptr;
};

} // namespace diwan
