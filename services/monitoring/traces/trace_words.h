// What the operations, steps and outcomes of a trace are called for an operator.
#pragma once

#include "services/monitoring/traces/trace_summary.h"

#include <QCoreApplication>

namespace diwan {

class TraceWords {
    Q_DECLARE_TR_FUNCTIONS(diwan::TraceWords)

public:
    /// "Take a donation" for "donations.add". A name that has no words of its own is given back.
    static QString operation(const QString& name);
    static QString step(const Span& span);
    static QString outcome(TraceOutcome outcome);
    static QString outcome(SpanOutcome outcome);
    /// Why it did not succeed, if there is anything to say.
    static QString problem(const SpanEnding& ending);
    static QString time(Duration duration); ///< "0.04 ms", "12 ms", "1.25 s"

private:
    static QString wordsFor(const QString& name); ///< Empty if it has none.
    static QString task(const Span& span);
    static QString commit(const Span& span);
};

} // namespace diwan
