// What the operating system calls the calling thread.
#pragma once

#include <QString>

namespace diwan {

struct ThreadIdentity {
    qint64 id = 0;
    QString name;
};

/// On Linux, the id under /proc/self/task.
qint64 currentThreadId();

/// Shown by debuggers and dumps. Linux keeps 15 bytes of it.
void nameCurrentThread(const QString& name);

} // namespace diwan
