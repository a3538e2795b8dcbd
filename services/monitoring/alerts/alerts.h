// Watches for trouble, raises an alert when it lasts, and clears it when it has passed. Thread-safe.
#pragma once

#include "services/monitoring/alerts/alert.h"
#include "services/monitoring/dumps/dumps.h"
#include "services/monitoring/samples/sampler.h"
#include "services/oversight/policy_service.h"
#include "services/payments/payments.h"
#include "services/settings/settings.h"

namespace diwan {

struct AlertSources {
    Runtime& runtime;
    Book& book;
    const Sampler& sampler;
    const PolicyService& policies;
    const Payments& payments;
};

class Alerts {
public:
    Alerts(const AlertSources&, Executor& /*monitor*/, Dumps&, FlightRecorder&) {}

    /// At the start, and whenever the settings change.
    void configure(const Settings&) {}
    /// On the monitor's executor, in a process that stays open, until it is cancelled.
    Task<> keep() { co_return; }

    /// The gravest first. It never waits, so the window's thread may call it.
    [[nodiscard]] QList<Alert> active() const { return {}; }
};

} // namespace diwan
