// Picks, from the traces that end, those worth keeping, and holds them until they are written. Thread-safe.
#pragma once

#include "services/runtime/trace.h"

#include <QHash>

#include <deque>

namespace diwan {

class TraceCollector final : public TraceSink {
public:
    /// Of the ordinary traces, and as many again of the slow and failed. The oldest make way.
    static constexpr qsizetype mostSpansAndLines = 40'000;

    [[nodiscard]] SpanEnding describe(const std::exception_ptr& error) const override;
    /// A routine trace is kept only if it was slow or failed, and then one a minute of its operation.
    void take(TraceData trace) override;

    std::vector<TraceData> takeAll();

private:
    struct Shelf {
        void add(TraceData trace);

        std::deque<TraceData> traces;
        qsizetype size = 0;
    };

    std::mutex m_mutex;
    Shelf m_ordinary;
    Shelf m_notable;
    QHash<QString, QDateTime> m_lastRoutine; ///< By operation, of which there is a fixed number.
};

} // namespace diwan
