// glibc gives each thread a heap of its own, up to eight a core, and each reserves 64 MiB of addresses. Under a limit
// on those, as `ulimit -v` sets, the executors' threads would use it up with next to nothing in memory.
#pragma once

namespace diwan {

/// Has the threads share a few heaps. Call it before any is started.
void limitHeapArenas();

} // namespace diwan
