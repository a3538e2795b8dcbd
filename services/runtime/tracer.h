// Begins the recording of calls, and knows those in progress. A trace ends with the last copy of its call's context, so
// it takes in the work that outlives the answer. Thread-safe.
#pragma once

#include "services/runtime/clock.h"

#include <functional>
#include <memory>
#include <vector>

namespace diwan {

class Trace;
class TraceSink;

class Tracer {
public:
    static constexpr size_t mostInProgress = 5'000;

    explicit Tracer(const Clock& clock);

    /// Nothing is recorded until there is one.
    void setSink(std::shared_ptr<TraceSink> sink);

    /// Null if there is no sink, or too many are in progress.
    [[nodiscard]] std::shared_ptr<Trace> begin(quint64 number, const QString& operatorName);

    /// A trace that is not visited has already reached the sink. No trace begins or ends meanwhile, so be brief.
    void visit(quint64 number, const std::function<void(const Trace&)>& visitor) const;
    /// The oldest of those in progress.
    [[nodiscard]] std::vector<quint64> inProgress(size_t limit) const;

private:
    struct Registry;

    const Clock& m_clock;
    std::shared_ptr<Registry> m_registry; ///< Shared with each trace, since a context may outlive the runtime.
};

} // namespace diwan
