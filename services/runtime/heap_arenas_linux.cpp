#include "services/runtime/heap_arenas.h"

#include <QThread>

#include <malloc.h>

namespace diwan {

void limitHeapArenas()
{
#ifdef M_ARENA_MAX
    mallopt(M_ARENA_MAX, std::clamp(QThread::idealThreadCount(), 4, 8));
#endif
}

} // namespace diwan
