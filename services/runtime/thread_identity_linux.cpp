#include "services/runtime/thread_identity.h"

#include "services/runtime/signal_stack.h"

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
    reserveSignalStack(); // Every thread of Diwan's own passes here as it starts.
    pthread_setname_np(pthread_self(), name.toUtf8().left(15).constData());
}

} // namespace diwan
