// Injects a real fault or load into a sandbox book, watches its alert come and go, and checks the books. It raises and
// clears nothing itself, so the book must be keeping watch. Thread-safe.
#pragma once

#include "services/demo/demo.h"
#include "services/drills/drill.h"

#include <QMap>

#include <stop_token>

namespace diwan {

class Exercise;

/// Close it before the services stop. Their runtime must be shut down, or the drill ended, before it is destroyed.
class Drills {
public:
    Drills(const Services& services, Demo& demo, const DrillOptions& options = {});

    /// Refused while another is under way. The demo's traffic is held meanwhile. If the task is cancelled, the fault is
    /// lifted and Cancelled is thrown: what was held up is then left to recovery.
    Task<DrillStatus> run(DrillKind kind);
    /// Ends the one under way early. It still puts everything back, and checks the books.
    void stop();
    /// Cancels the one under way, and any that is still to start.
    void close() { m_closed.request_stop(); }

    /// These never wait, so the window's thread may call them.
    [[nodiscard]] std::optional<DrillStatus> latest() const;
    [[nodiscard]] std::optional<DrillStatus> latestOf(DrillKind kind) const;

private:
    Task<> conduct(DrillKind kind, CallContext rehearsal);
    Task<> rehearse(DrillKind kind);
    Task<> watchForAlert(DrillKind kind, Exercise* exercise);
    Task<> checkBooks();
    Task<> waitUntil(std::function<bool()> isDone, QString otherwise);
    Task<> waitUntilCaughtUp();

    [[nodiscard]] std::optional<Alert> activeAlertOf(DrillKind kind) const;
    void begin(DrillKind kind, const CallContext& rehearsal);
    void update(const std::function<void(DrillStatus&)>& change);
    void enter(DrillStage stage, QDateTime DrillStatus::* moment = nullptr);
    void announce(const DrillStatus& status);

    const Services& m_services;
    Demo& m_demo;
    DrillOptions m_options;
    std::stop_source m_closed;

    mutable std::mutex m_mutex;
    QMap<DrillKind, DrillStatus> m_statuses;
    std::optional<DrillKind> m_latest;
    std::optional<CallContext> m_rehearsal; ///< Of the one under way, up to its checking.
};

} // namespace diwan
