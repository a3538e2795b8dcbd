// The spans and log lines of one call while it runs. Its size is bounded, however much the call does. Thread-safe.
#pragma once

#include "services/runtime/trace_data.h"

#include <exception>
#include <memory>

namespace diwan {

/// Called from any thread, so it must not block, throw or log.
class TraceSink {
public:
    virtual ~TraceSink() = default;

    /// What a span may say of an error. The runtime does not know which of an error's words are private.
    [[nodiscard]] virtual SpanEnding describe(const std::exception_ptr& error) const = 0;
    /// Nothing can add to the trace any more.
    virtual void take(TraceData trace) = 0;
};

class Trace {
public:
    static constexpr int mostSpans = 500;
    static constexpr int mostLikeSiblings = 6; ///< The rest are folded into one span, without their children.
    static constexpr int mostLines = 60;
    static constexpr int longestLine = 400;
    /// In place of a span that is not recorded. Nothing within it is recorded either.
    static constexpr int unrecorded = -2;

    struct Opened {
        int span = unrecorded;
        int parentOfChildren = unrecorded;
    };
    struct Closing {
        std::exception_ptr error;
        Duration queued{};
        Duration running{};
        QString detail;
    };

    Trace(quint64 number, QString operatorName, const Clock& clock, std::shared_ptr<TraceSink> sink);
    Q_DISABLE_COPY_MOVE(Trace)

    /// Spans are alike if their names are the same up to the first digit.
    Opened open(int parent, SpanKind kind, const QString& name, const QString& executor);
    void start(int span);
    /// An error that the span will not end with, since it is reported elsewhere.
    void noteError(int span, const std::exception_ptr& error);
    void close(int span, const Closing& closing);

    /// Keeps the first lines and the last few.
    void log(const QString& level, const QString& message);
    /// It is more than a routine look at the book.
    void markSignificant();

    /// The spans that are still open end now, with the outcome Running.
    [[nodiscard]] TraceData snapshot() const;
    /// Gives all that was recorded to the sink.
    void finish();

private:
    [[nodiscard]] Duration elapsed() const { return m_clock.now() - m_began; }

    const Clock& m_clock;
    const Instant m_began;
    const std::shared_ptr<TraceSink> m_sink;

    mutable std::mutex m_mutex;
    TraceData m_data;
    std::vector<qint64> m_open; ///< For each span, how many of those that it stands for have yet to end.
};

} // namespace diwan
