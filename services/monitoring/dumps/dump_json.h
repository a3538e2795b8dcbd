// A thread dump as JSON, for scripts and for the flight recorder. Durations are whole microseconds.
#pragma once

#include "services/monitoring/dumps/thread_dump.h"

#include <QJsonObject>

namespace diwan {

QJsonObject dumpJson(const ThreadDump& dump);
/// Refuses a state that it does not know.
ThreadDump dumpFromJson(const QJsonObject& json);

} // namespace diwan
