#include "services/monitoring/dumps/crash_file.h"

namespace diwan {

CrashTrap::CrashTrap(const QString&) {}

CrashTrap::~CrashTrap() = default;

QList<ThreadDump> crashesIn(const QByteArray&, qsizetype)
{
    return {};
}

} // namespace diwan
