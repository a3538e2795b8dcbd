// A rehearsal of one kind of trouble, and how it is going.
#pragma once

#include "services/gateways/simulated_gateway.h"
#include "services/monitoring/alerts/alert.h"

namespace diwan {

enum class DrillKind { RamadanRush, SlowGateway, GatewayOutage, MailOutage, YearEndRun, StuckTask };
template <>
inline constexpr std::array codes<DrillKind>{"ramadan-rush", "slow-gateway", "gateway-outage",
                                             "mail-outage",  "year-end-run", "stuck-task"};

/// In the order in which they come. A drill ends in one of the last three.
enum class DrillStage { Preparing, AwaitingAlert, Alerting, Recovering, Checking, Passed, Failed, Stopped };
template <>
inline constexpr std::array codes<DrillStage>{"preparing", "awaiting-alert", "alerting", "recovering",
                                              "checking",  "passed",         "failed",   "stopped"};

struct DrillOptions {
    int donors = 400; ///< Giving at once to a slow gateway. An outage has an eighth of them.
    int roomInRush = 6'000; ///< The tasks in flight that `io` is narrowed to.
    Duration showAlertFor = std::chrono::seconds(10);
    /// For each thing that is awaited. An alert that keeps coming back takes two minutes to clear.
    Duration patience = std::chrono::minutes(3);
};

struct DrillStatus {
    DrillKind kind = DrillKind::RamadanRush;
    DrillStage stage = DrillStage::Preparing;
    QString key; ///< In the flight recorder.
    QDateTime beganAt;
    QDateTime injectedAt; ///< Each of these is valid once it has happened.
    QDateTime raisedAt;
    QDateTime clearedAt;
    QDateTime endedAt;
    bool isStopping = false;
    std::optional<Alert> alert; ///< As it stood when the fault was lifted.
    std::optional<ChargesTaken> agreed; ///< Once the books have checked: what both they and the gateway hold.
    QStringList problems;

    [[nodiscard]] bool hasEnded() const { return stage >= DrillStage::Passed; }
};

/// Published on the book's events at each new stage.
struct DrillChanged {
    DrillStatus status;
};

} // namespace diwan
