// Who is calling, and until when. It travels with a task across every executor. Copies share one stop state, and can
// be used from any thread.
#pragma once

#include "services/runtime/clock.h"
#include "services/runtime/policy.h"

#include <QString>

#include <atomic>
#include <memory>
#include <stop_token>

namespace diwan {

class Trace;
class Tracer;
struct Warrant; ///< Defined by access control. The runtime only carries it.

class CallContext {
public:
    /// The start of a call, with a trace of its own. An empty name is the book's only operator.
    static CallContext begin(const QString& operatorName = {}, std::shared_ptr<const Warrant> warrant = {});

    /// That of the task running on this thread. Calling it anywhere else is a bug.
    static const CallContext& current();

    /// The same operator and trace, for work that must outlive the call: it has its own stop state and no deadline.
    [[nodiscard]] CallContext detached() const;

    /// The same call, with a stop state of its own. Whoever makes it passes on the caller's request to stop.
    [[nodiscard]] CallContext branch() const;
    /// As branch(), for a call of its own, whose spans are recorded if a tracer is given.
    [[nodiscard]] CallContext withNewTrace(const QString& operatorName, Tracer* tracer = nullptr) const;
    /// The same call, made for another operator and on a warrant.
    [[nodiscard]] CallContext actingFor(const QString& operatorName, std::shared_ptr<const Warrant> warrant) const;
    [[nodiscard]] CallContext withDeadline(Instant deadline) const; ///< The earlier deadline stands.

    [[nodiscard]] const QString& operatorName() const { return m_call->operatorName; }
    [[nodiscard]] const Warrant* warrant() const { return m_call->warrant.get(); } ///< Null for most calls.
    [[nodiscard]] QString trace() const; ///< 16 hex digits.
    [[nodiscard]] quint64 traceNumber() const { return m_call->trace; }
    [[nodiscard]] Trace* recording() const { return m_call->recording.get(); } ///< Null if it is not recorded.
    [[nodiscard]] Instant deadline() const { return m_call->deadline; }
    [[nodiscard]] std::stop_token stopToken() const { return m_call->stop.get_token(); }

    void requestStop() const;
    [[nodiscard]] bool stopRequested() const { return m_call->stop.stop_requested(); }
    void throwIfStopRequested() const;

    /// Each policy notes itself as the call passes it, so that the console shows what really stands around one.
    void note(Policies policies) const { *m_call->passed |= policies.toInt(); }
    [[nodiscard]] Policies policiesPassed() const { return Policies::fromInt(*m_call->passed); }

private:
    struct Call {
        QString operatorName;
        quint64 trace = 0;
        Instant deadline = Instant::max();
        std::stop_source stop;
        std::shared_ptr<std::atomic<Policies::Int>> passed; ///< One for each trace.
        std::shared_ptr<Trace> recording;
        std::shared_ptr<const Warrant> warrant;
    };

    explicit CallContext(Call call);

    std::shared_ptr<const Call> m_call;
};

QString traceText(quint64 traceNumber);

} // namespace diwan
