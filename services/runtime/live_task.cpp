#include "services/runtime/live_task.h"

#include "services/runtime/dispatcher.h"
#include "services/runtime/trace.h"

namespace diwan {

namespace {
thread_local LiveTask* taskOnThisThread = nullptr;
} // namespace

LiveTask::LiveTask(QString name, TaskFrame& root, CallContext context)
    : m_name(std::move(name))
    , m_parent(taskOnThisThread ? taskOnThisThread->m_name : QString())
    , m_root(root)
    , m_context(std::move(context))
{
}

LiveTask* LiveTask::current()
{
    return taskOnThisThread;
}

LiveTask& LiveTask::running()
{
    if (!taskOnThisThread)
        qFatal("This must be called from a task on an executor");
    return *taskOnThisThread;
}

void LiveTask::wake()
{
    m_dispatcher->wake(*this);
}

void LiveTask::openSpan(const QString& executor)
{
    Trace* trace = m_context.recording();
    if (!trace)
        return;
    const bool isChild = taskOnThisThread && taskOnThisThread->m_context.recording() == trace;
    const Trace::Opened opened =
        trace->open(isChild ? taskOnThisThread->m_innerSpan : Span::none, SpanKind::Task, m_name, executor);
    m_span = opened.span;
    m_innerSpan = opened.parentOfChildren;
}

void LiveTask::noteError(const std::exception_ptr& error) const
{
    if (Trace* trace = m_context.recording(); trace && error)
        trace->noteError(m_span, error);
}

void LiveTask::finish()
{
    if (Trace* trace = m_context.recording())
        trace->close(m_span, {.error = m_root.error, .queued = m_times.queued, .running = m_times.running});
    ended();
}

bool LiveTask::runSlice(const Clock& clock)
{
    if (!m_resumeAt) {
        if (Trace* trace = m_context.recording())
            trace->start(m_span);
        const bool tooLate = m_context.deadline() != Instant::max() && clock.now() >= m_context.deadline();
        if (tooLate || m_context.stopRequested()) {
            m_root.error = std::make_exception_ptr(Cancelled());
            return true;
        }
    }
    // Under caller-runs, another task is further up this thread's stack.
    LiveTask* const outer = std::exchange(taskOnThisThread, this);
    (m_resumeAt ? m_resumeAt : &m_root)->handle.resume();
    taskOnThisThread = outer;
    return m_root.handle.done();
}

Duration LiveTask::moveTo(TaskState state, Instant now)
{
    const Duration spent = now - std::exchange(m_inStateSince, now);
    m_times.in(std::exchange(m_state, state)) += spent;
    return spent;
}

void LiveTask::drop(std::exception_ptr reason)
{
    m_root.error = std::move(reason);
    finish();
}

TaskSnapshot LiveTask::snapshot(Instant now) const
{
    TaskSnapshot snapshot{.name = m_name,
                          .trace = m_context.traceNumber(),
                          .state = m_state,
                          .age = now - m_submitted,
                          .parent = m_parent,
                          .number = m_number,
                          .times = m_times,
                          .inStateSince = m_inStateSince};
    snapshot.times.in(m_state) += now - m_inStateSince;
    if (m_state == TaskState::Running)
        snapshot.threadId = m_threadId;
    if (m_state == TaskState::Suspended) {
        for (const TaskFrame* frame = m_resumeAt; frame; frame = frame->caller)
            snapshot.waitingAt.push_back(frame->waitingAt);
    }
    return snapshot;
}

} // namespace diwan
