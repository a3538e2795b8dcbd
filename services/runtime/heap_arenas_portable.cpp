#include "services/runtime/heap_arenas.h"

namespace diwan {

void limitHeapArenas() {}

} // namespace diwan
