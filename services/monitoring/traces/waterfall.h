// A trace as it is read: its hops in the order of a tree, in an operator's words.
#pragma once

#include "services/monitoring/traces/trace_summary.h"

namespace diwan {

struct Hop {
    int depth = 0;
    QString title;
    Span span;
    bool isAttempt = false; ///< Of an outside call.

    [[nodiscard]] Duration took() const { return span.ended - span.began; }
    /// When it left its first queue. That is its end if it never did, and its beginning if it has none.
    [[nodiscard]] Duration leftQueue() const;
    /// "On the io executor: 2 ms in the queue, 1 ms on a thread, 40 ms waiting.", and any problem.
    [[nodiscard]] QString explanation() const;
};

struct Waterfall {
    explicit Waterfall(const TraceData& trace);

    /// What the bounds of a trace left out, as a sentence. Empty if they left out nothing.
    [[nodiscard]] QString omissions() const;

    TraceSummary summary;
    QList<Hop> hops;
    QList<TraceLine> lines;
    Duration length{}; ///< Until the end of the last hop.
    qint64 hopsLeftOut = 0;
    qint64 linesLeftOut = 0;
};

} // namespace diwan
