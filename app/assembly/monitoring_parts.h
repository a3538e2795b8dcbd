// The parts that watch an open book. They have an executor of their own, so they go on while the book's five are stuck.
#pragma once

#include "services/monitoring/alerts/alerts.h"
#include "services/monitoring/dumps/crashes.h"
#include "services/monitoring/dumps/thread_timeline.h"
#include "services/monitoring/history/history.h"
#include "services/monitoring/selfcheck/self_check.h"
#include "services/monitoring/traces/traces.h"
#include "services/runtime/lifecycle.h"

namespace diwan {

struct MonitoringParts {
    struct Watched {
        Runtime& runtime;
        Book& book;
        OperationChain& chain;
        const PolicyService& policies;
        std::function<QList<Meter>()> meters; ///< Those that the endpoints give.
    };

    explicit MonitoringParts(const Watched& watched);

    /// "monitor", which writes what is left when it stops. It is to start first, and so to stop last.
    [[nodiscard]] Lifecycle::Service service();
    /// What runs only in a process that stays open.
    [[nodiscard]] std::vector<Lifecycle::Service> watchers();

    Executor executor;
    FlightRecorder recorder;
    Sampler sampler;
    History history;
    Dumps dumps;
    ThreadTimeline timeline;
    Crashes crashes;
    Traces traces;
    Alerts alerts;
    SelfCheck selfCheck;

private:
    Task<> flush();
};

} // namespace diwan
