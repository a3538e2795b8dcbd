#include "services/runtime/signal_stack.h"

namespace diwan {

void reserveSignalStack() {}

} // namespace diwan
