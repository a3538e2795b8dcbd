#include "services/runtime/traced_step.h"

#include "services/runtime/live_task.h"

namespace diwan {

TracedStep::TracedStep(SpanKind kind, const QString& name, const QString& executor)
    : m_task(LiveTask::running())
    , m_trace(m_task.context().recording())
{
    if (!m_trace)
        return;
    const Trace::Opened opened = m_trace->open(m_task.m_innerSpan, kind, name, executor);
    m_span = opened.span;
    m_outerSpan = std::exchange(m_task.m_innerSpan, opened.parentOfChildren);
}

TracedStep::~TracedStep()
{
    if (!m_trace)
        return;
    if (!closing.error && std::uncaught_exceptions() > 0)
        closing.error = std::make_exception_ptr(Cancelled());
    m_trace->close(m_span, closing);
    m_task.m_innerSpan = m_outerSpan;
}

void TracedStep::start() const
{
    if (m_trace)
        m_trace->start(m_span);
}

} // namespace diwan
