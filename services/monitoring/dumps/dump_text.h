// A thread dump as plain text. It is for engineers, and so stays in English; only stateText() is translated.
#pragma once

#include "services/monitoring/dumps/thread_dump.h"

namespace diwan {

QString dumpText(const ThreadDump& dump);

QString dumpText(const DumpedThread& thread);
QString dumpText(const WaitingGroup& group);
QString dumpText(const QueuedGroup& group);

QString stateText(ThreadState state);

} // namespace diwan
