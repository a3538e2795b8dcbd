// Trouble that lasts, in an operator's words.
#pragma once

#include "models/keys/codes.h"

#include <QDateTime>

namespace diwan {

enum class AlertKind {
    QueueNearBound, ///< The subject of these four is an executor's name.
    Rejections,
    BlockedThread,
    StalledPool,
    StalledWindow,
    SlowService, ///< The subject of these two is an outside service's name, as in the settings.
    OpenBreaker,
    FailedNotices,
    StalePrice,
    LowDisk,
    NotRecording,
};
template <>
inline constexpr std::array codes<AlertKind>{"queue-near-bound", "rejections",   "blocked-thread", "stalled-pool",
                                             "stalled-window",   "slow-service", "open-breaker",   "failed-notices",
                                             "stale-price",      "low-disk",     "not-recording"};

enum class Severity { Warning, Critical };
template <>
inline constexpr std::array codes<Severity>{"warning", "critical"};

struct Alert {
    QString key; ///< Of this one occurrence, in the flight recorder.
    AlertKind kind = AlertKind::QueueNearBound;
    QString subject;
    Severity severity = Severity::Warning;
    QDateTime since;
    QDateTime clearedAt; ///< Not valid while it lasts.
    QString headline; ///< A few words, for the health light.
    QString message; ///< What has happened since when, what it means for the money, and the cause.
    QString nextStep;
    QString dump; ///< The key of the dump that it took.
    QString currency; ///< Of a stale price: the first that lacks one.
    bool isPassing = false; ///< The trouble has not been seen for some seconds, so the message may be out of date.
    bool wasCutShort = false; ///< It did not clear: its process ended, or died, at `clearedAt`.

    [[nodiscard]] bool isActive() const { return !clearedAt.isValid(); }
    [[nodiscard]] bool isAboutExecutor() const { return kind <= AlertKind::StalledPool; }
    friend bool operator==(const Alert&, const Alert&) = default;
};

/// Those that are active first, the gravest and then the newest; then those that have cleared, the newest first.
void sortAlerts(QList<Alert>& alerts);

/// Published on the book's events when an alert is raised, and when it clears.
struct AlertChanged {
    Alert alert;
};

} // namespace diwan
