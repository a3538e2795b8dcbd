// The file in which a crashing process leaves its stack. Each crash adds lines of this form, whose numbers are in hex:
//
//     crash MILLISECONDS SIGNAL IS-OUT-OF-STACK THREAD-ID THREAD-NAME
//     thrown MANGLED-TYPE                       after std::terminate
//     call OFFSET FILE-SIZE FILE-TIME PATH      the innermost first
//     task TRACE NAME                           if the thread was in one
//
// The steps that a broken process is most likely to fail at come last, so a crash may have only its first lines.
#pragma once

#include "services/monitoring/dumps/thread_dump.h"

namespace diwan {

/// While it lives, a fatal signal or std::terminate is written to the file, and then ends the process as it would have.
/// A process has one trap, and the latest takes over. Where the system has no such signals it does nothing.
class CrashTrap {
public:
    /// Past this size nothing more is added.
    static constexpr qint64 mostBytes = 1'000'000;

    explicit CrashTrap(const QString& path);
    ~CrashTrap(); // NOLINT(performance-trivially-destructible)
    Q_DISABLE_COPY_MOVE(CrashTrap)

private:
    QByteArray m_path;
};

/// The latest `most` crashes in the file's text, the newest first, each as a dump of one thread. Functions are named
/// from the programs on the disk, unless those have changed since. What cannot be understood is passed over.
QList<ThreadDump> crashesIn(const QByteArray& text, qsizetype most);

} // namespace diwan
