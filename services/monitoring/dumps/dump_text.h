// A thread dump as plain text. It is for engineers, and so stays in English; only stateText() is translated.
#pragma once

#include "services/monitoring/dumps/dump_views.h"
#include "services/monitoring/dumps/stack_text.h"

namespace diwan {

/// Threads with like stacks share one.
QString dumpText(const ThreadDump& dump, LibraryCalls libraryCalls = LibraryCalls::Shown);

QString dumpText(const LikeThreads& threads, LibraryCalls libraryCalls);
QString dumpText(const DumpedThread& thread);
QString dumpText(const DumpedTask& task);
QString dumpText(const WaitingGroup& group);
QString dumpText(const QueuedGroup& group);

QString stateText(ThreadState state);
QString stateText(TaskPhase phase);

} // namespace diwan
