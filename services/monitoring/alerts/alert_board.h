// Turns each round's findings into alerts: it raises what lasts, clears what has stayed away, and gives one cause one
// alert. It has no clock or lock of its own.
#pragma once

#include "services/monitoring/alerts/finding.h"

namespace diwan {

class AlertBoard {
public:
    struct Changes {
        QList<Alert> raised;
        QList<Alert> cleared;
    };

    Changes update(const QList<Finding>& findings, Instant now, const QDateTime& wallTime);
    void setDump(const QString& alertKey, const QString& dumpKey);

    [[nodiscard]] QList<Alert> active() const; ///< The gravest first.
    [[nodiscard]] QList<Trouble> raised() const;

private:
    struct Watch {
        Finding latest;
        Finding worst;
        Instant firstSeen;
        Instant lastSeen;
        QDateTime since;
        bool isSeen = false; ///< In this round.
        std::optional<Alert> alert;
    };
    struct Past {
        Trouble trouble;
        Instant clearedAt;
        int times = 0; ///< Each soon after the one before.
    };

    void see(const Finding& finding, Instant now, const QDateTime& wallTime);
    [[nodiscard]] bool isExplained(const Trouble& trouble, bool byAnAlert) const;
    [[nodiscard]] bool hasPassed(const Watch& watch, Instant now) const;
    void remember(const Watch& watch, Instant now);

    QList<Watch> m_watches; ///< One for each trouble, of which there are a few dozen.
    QList<Past> m_past;
};

} // namespace diwan
