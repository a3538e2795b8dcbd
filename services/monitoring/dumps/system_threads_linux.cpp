#include "services/monitoring/dumps/system_threads.h"

#include <QFile>

#include <memory>

#include <dirent.h>
#include <unistd.h>

namespace diwan {

QList<SystemThread> systemThreads()
{
    QList<SystemThread> threads;
    const std::unique_ptr<DIR, int (*)(DIR*)> folder(opendir("/proc/self/task"), closedir);
    while (const dirent* entry = folder ? readdir(folder.get()) : nullptr) {
        const qint64 id = QByteArray(entry->d_name).toLongLong();
        if (const std::optional<SystemThread> thread = id > 0 ? systemThread(id) : std::nullopt)
            threads << *thread;
    }
    return threads;
}

std::optional<SystemThread> systemThread(qint64 id)
{
    constexpr qsizetype userTicks = 11;
    constexpr qsizetype systemTicks = 12;
    QFile file(QString("/proc/self/task/%1/stat").arg(id));
    const QByteArray stat = file.open(QIODevice::ReadOnly | QIODevice::Unbuffered) ? file.read(256) : QByteArray();
    // "id (name) state …", where the name may itself hold brackets.
    const qsizetype open = stat.indexOf('(');
    const qsizetype close = stat.lastIndexOf(')');
    const QByteArrayList fields = stat.mid(close + 2).split(' ');
    if (open < 0 || close < open || fields.size() <= systemTicks)
        return std::nullopt;
    const qint64 ticks = fields.at(userTicks).toLongLong() + fields.at(systemTicks).toLongLong();
    return SystemThread{.id = id,
                        .name = QString::fromUtf8(stat.mid(open + 1, close - open - 1)),
                        .isRunnable = fields.first() == "R",
                        .waitsForDisk = fields.first() == "D",
                        .processorTime = std::chrono::milliseconds(ticks * 1000 / sysconf(_SC_CLK_TCK))};
}

} // namespace diwan
