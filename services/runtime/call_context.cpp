#include "services/runtime/call_context.h"

#include "services/runtime/live_task.h"
#include "services/runtime/tracer.h"

#include <QRandomGenerator>

#include <random>

namespace diwan {

namespace {

// 64 random bits, from a seed that the system gives each thread: no other process or run makes the same.
quint64 newTrace()
{
    thread_local std::mt19937_64 generator(QRandomGenerator::system()->generate64());
    return generator();
}

} // namespace

CallContext::CallContext(Call call)
{
    if (!call.passed)
        call.passed = std::make_shared<std::atomic<Policies::Int>>();
    m_call = std::make_shared<const Call>(std::move(call));
}

CallContext CallContext::begin(const QString& operatorName, std::shared_ptr<const Warrant> warrant)
{
    return CallContext({.operatorName = operatorName, .trace = newTrace(), .warrant = std::move(warrant)});
}

const CallContext& CallContext::current()
{
    return LiveTask::running().context();
}

CallContext CallContext::detached() const
{
    return CallContext({.operatorName = m_call->operatorName,
                        .trace = m_call->trace,
                        .passed = m_call->passed,
                        .recording = m_call->recording,
                        .warrant = m_call->warrant});
}

CallContext CallContext::branch() const
{
    return CallContext({.operatorName = m_call->operatorName,
                        .trace = m_call->trace,
                        .deadline = m_call->deadline,
                        .passed = m_call->passed,
                        .recording = m_call->recording,
                        .warrant = m_call->warrant});
}

CallContext CallContext::withNewTrace(const QString& operatorName, Tracer* tracer) const
{
    const quint64 trace = newTrace();
    return CallContext({.operatorName = operatorName,
                        .trace = trace,
                        .deadline = m_call->deadline,
                        .recording = tracer ? tracer->begin(trace, operatorName) : nullptr,
                        .warrant = m_call->warrant});
}

CallContext CallContext::actingFor(const QString& operatorName, std::shared_ptr<const Warrant> warrant) const
{
    Call call = *m_call;
    call.operatorName = operatorName;
    call.warrant = std::move(warrant);
    return CallContext(std::move(call));
}

CallContext CallContext::withDeadline(Instant deadline) const
{
    Call call = *m_call;
    call.deadline = std::min(deadline, call.deadline);
    return CallContext(std::move(call));
}

QString CallContext::trace() const
{
    return traceText(m_call->trace);
}

void CallContext::requestStop() const
{
    // A copy, since the request may end the task that holds the last reference to this context.
    std::stop_source source = m_call->stop;
    source.request_stop();
}

void CallContext::throwIfStopRequested() const
{
    if (stopRequested())
        throw Cancelled();
}

QString traceText(quint64 traceNumber)
{
    return QString::number(traceNumber, 16).rightJustified(16, u'0');
}

} // namespace diwan
