#include "services/monitoring/alerts/thread_effort.h"

#include <QFile>

#include <unistd.h>

namespace diwan {

std::optional<ThreadEffort> readThreadEffort(qint64 threadId)
{
    QFile file(QString("/proc/self/task/%1/stat").arg(threadId));
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    // The fields of proc(5), counted from the state, which follows a name that may hold spaces.
    constexpr int userTicks = 11;
    constexpr int systemTicks = 12;
    const QByteArray line = file.read(1'024);
    const QList<QByteArray> fields = line.mid(line.lastIndexOf(')') + 2).split(' ');
    if (fields.size() <= systemTicks)
        return std::nullopt;
    const Duration tick = Duration(std::chrono::seconds(1)) / sysconf(_SC_CLK_TCK);
    return ThreadEffort{tick * (fields[userTicks].toLong() + fields[systemTicks].toLong()),
                        fields[0] == "R" || fields[0] == "D"};
}

} // namespace diwan
