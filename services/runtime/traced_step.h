// A span for part of the running task, from here to the end of the scope. Tasks that begin meanwhile are its children.
// It does nothing in a call that is not being recorded.
#pragma once

#include "services/runtime/trace.h"

namespace diwan {

class LiveTask;

class TracedStep {
public:
    TracedStep(SpanKind kind, const QString& name, const QString& executor = {});
    /// One that an exception leaves was cancelled, unless it was given its error.
    ~TracedStep();
    Q_DISABLE_COPY_MOVE(TracedStep)

    /// It has left its queue. This alone may be called from another thread.
    void start() const;

    Trace::Closing closing; ///< What it will end with.

private:
    LiveTask& m_task;
    Trace* m_trace;
    int m_span = Trace::unrecorded;
    int m_outerSpan = Trace::unrecorded;
};

} // namespace diwan
