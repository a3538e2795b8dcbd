#include "services/runtime/thread_identity.h"

#include <QThread>

namespace diwan {

qint64 currentThreadId()
{
    return static_cast<qint64>(reinterpret_cast<quintptr>(QThread::currentThreadId()));
}

void nameCurrentThread(const QString& name)
{
    QThread::currentThread()->setObjectName(name);
}

} // namespace diwan
