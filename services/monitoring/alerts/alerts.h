// Watches for trouble, raises an alert when it lasts, and clears it when it has passed. Thread-safe.
#pragma once

#include "services/monitoring/alerts/alert.h"
#include "services/monitoring/alerts/window_pulse.h"
#include "services/monitoring/dumps/dumps.h"
#include "services/oversight/policy_service.h"
#include "services/settings/settings.h"

namespace diwan {

struct AlertSources {
    Runtime& runtime;
    Book& book;
    const PolicyService& policies;
};

struct AlertFilter {
    bool isActiveOnly = false;
    int limit = 200;
};

class Alerts {
public:
    Alerts(const AlertSources& sources, Executor& monitor, Dumps& dumps, FlightRecorder& recorder);
    ~Alerts();
    Q_DISABLE_COPY_MOVE(Alerts)

    /// At the start, and whenever the settings change.
    void configure(const Settings& settings);
    /// On the monitor's executor, in a process that stays open, until it is cancelled.
    Task<> keep();
    /// One round of keep(). Rounds must not overlap.
    Task<> look();

    /// The window is watched for as long as it holds the result.
    [[nodiscard]] std::shared_ptr<WindowPulse> watchWindow(WindowPulse::Post post);

    /// Those of this process, the gravest first. It never waits, so the window's thread may call it.
    [[nodiscard]] QList<Alert> active() const;
    /// Those of every process that has had the book open, in the order of sortAlerts(). On the monitor's executor.
    /// Without a recorder it gives this process's own, and fails if there are none.
    Task<QList<Alert>> list(AlertFilter filter);

private:
    struct Rounds;

    Task<> takeDumpFor(QList<Alert>* raised);
    void announce(const Alert& alert);
    void cutShort();

    Runtime& m_runtime;
    Book& m_book;
    Dumps& m_dumps;
    std::unique_ptr<Rounds> m_rounds;

    mutable std::mutex m_mutex;
    Settings m_settings;
    std::weak_ptr<WindowPulse> m_window;
    QList<Alert> m_active;
    QList<Alert> m_cleared; ///< The latest few, for when the recorder cannot keep them.
};

} // namespace diwan
