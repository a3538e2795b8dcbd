#include "services/runtime/thread_identity.h"

#include <pthread.h>
#include <unistd.h>

namespace diwan {

qint64 currentThreadId()
{
    thread_local const qint64 id = gettid();
    return id;
}

void nameCurrentThread(const QString& name)
{
    pthread_setname_np(pthread_self(), name.toUtf8().left(15).constData());
}

} // namespace diwan
