#include "services/policies/time_limit.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/policies/duration_text.h"

namespace diwan {

Task<> runAsBranch(Executor* executor, QString name, Task<> task)
{
    const CallContext branch = CallContext::current().branch();
    const std::stop_callback passOn(CallContext::current().stopToken(), [branch] { branch.requestStop(); });
    co_await executor->run(std::move(name), std::move(task), branch);
}

TimeLimit::TimeLimit(const char* service, Duration limit, Timers& timers)
    : m_service(service)
    , m_limit(limit)
    , m_timers(timers)
{
}

Task<> TimeLimit::runInBranch(TaskFrame* call)
{
    const Duration limit = m_limit;
    std::atomic<bool> hasRunOut = false;
    Timers::Handle alarm;
    if (limit > Duration::zero()) {
        alarm = m_timers.after(limit, [&hasRunOut, branch = CallContext::current()] {
            // A call that its caller stopped first is cancelled, however long it takes to end.
            hasRunOut = !branch.stopRequested();
            branch.requestStop();
        });
    }

    const std::exception_ptr error = co_await endOf(*call);
    if (hasRunOut && callEndingOf(error) != CallEnding::Answered) {
        ++m_timeOuts;
        throw Error::failed(
            timedOutCode,
            Text::tr("No answer came from \"%1\" within %2.").arg(Text::tr(m_service), durationText(limit)));
    }
    if (error)
        std::rethrow_exception(error);
}

void TimeLimit::noteUse() const
{
    if (m_limit.load() > Duration::zero())
        CallContext::current().note(Policy::TimeLimit);
}

} // namespace diwan
