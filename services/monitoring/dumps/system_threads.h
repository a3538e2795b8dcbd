// The threads of this process as the system sees them, read without disturbing any.
#pragma once

#include <QList>
#include <QString>

#include <chrono>
#include <optional>

namespace diwan {

struct SystemThread {
    qint64 id = 0;
    QString name;
    bool isRunnable = false; ///< On a processor, or ready for one.
    bool waitsForDisk = false;
    std::chrono::milliseconds processorTime{}; ///< Since it began.
};

/// Empty where the system cannot list them.
QList<SystemThread> systemThreads();
/// Nothing if it has ended, or the system does not say.
std::optional<SystemThread> systemThread(qint64 id);

} // namespace diwan
