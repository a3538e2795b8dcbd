// A thread dump in the two shapes that Actuator gives, which tools made for the JVM can read.
#pragma once

#include "services/monitoring/dumps/thread_dump.h"

#include <QJsonObject>

namespace diwan {

QJsonObject javaDumpJson(const ThreadDump& dump);
QString javaDumpText(const ThreadDump& dump);

} // namespace diwan
