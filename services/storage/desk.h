// A process that has a shared book open, and this one's own link to the server.
#pragma once

#include <QDateTime>
#include <QJsonObject>
#include <QRandomGenerator>

namespace diwan {

/// Smaller numbers are left for other locks.
inline constexpr qint64 leastProcessNumber = qint64{1} << 32;

/// Random, since a process id comes round again, and a dead process's claims would then look live.
inline qint64 newProcessNumber()
{
    return QRandomGenerator::system()->bounded(leastProcessNumber, qint64{1} << 53);
}

struct DeskRecord {
    bool isThisOne = false;
    QString role; ///< With which it signed in to the server.
    QDateTime joined;
    qint64 silentSeconds = 0; ///< Since it last reported, by the server's clock.
    QJsonObject report; ///< As the desk itself wrote it.
};

struct LinkState {
    bool isUp = true;
    QString problem; ///< While it is down.
};

struct LinkChanged {
    LinkState state;
};

} // namespace diwan
