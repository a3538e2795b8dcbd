// What each thread of this process is doing at one moment. It is the only part of a dump that depends on the system.
#pragma once

#include <QList>
#include <QString>

#include <chrono>
#include <optional>

namespace diwan {

struct StackFrame {
    QString function; ///< Empty where a library has no symbol for it.
    QString module; ///< The program or library, without its folder.
    quint64 offset = 0; ///< Within the module.
    QString file; ///< Empty without line tables.
    int line = 0;
};

struct CapturedThread {
    qint64 id = 0;
    QString name;
    bool isRunnable = false; ///< On a processor, or ready for one.
    bool hasAnswered = false; ///< If not, what follows is unknown.
    QString task; ///< Read by the thread itself along with its stack, so the two always agree.
    quint64 trace = 0;
    QList<StackFrame> stack; ///< The innermost call first.
};

/// Interrupts each thread for some microseconds, and blocks until all have answered or `patience` has run out. Gives
/// nothing where the system cannot list threads. Thread-safe.
///
/// One of the `workers` that is caught between two tasks is asked again, a few times.
std::optional<QList<CapturedThread>> captureThreads(const QList<qint64>& workers, std::chrono::milliseconds patience);

} // namespace diwan
