// A thread that has run out of stack can report its crash only on a second one.
#pragma once

namespace diwan {

/// Gives the calling thread a spare stack for signal handlers, until it ends, unless it has one.
void reserveSignalStack();

} // namespace diwan
