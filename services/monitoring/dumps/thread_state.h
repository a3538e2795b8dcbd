// What a thread is doing, in a dump and on the timeline.
#pragma once

#include "models/keys/codes.h"

namespace diwan {

enum class ThreadState : quint8 {
    Running,
    Blocked, ///< Inside a task or an event, and waiting for a lock or the disk.
    Idle, ///< With nothing to do.
    Silent, ///< It did not answer in time.
    Crashed,
};
template <>
inline constexpr std::array codes<ThreadState>{"running", "blocked", "idle", "silent", "crashed"};

} // namespace diwan
