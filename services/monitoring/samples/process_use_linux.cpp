#include "services/monitoring/samples/process_use.h"

#include <QFile>

#include <ctime>
#include <filesystem>
#include <unistd.h>

namespace diwan {

std::optional<ProcessUse> readProcessUse()
{
    timespec cpu{};
    QFile stat("/proc/self/stat");
    if (clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &cpu) != 0 || !stat.open(QIODevice::ReadOnly))
        return std::nullopt;
    // The program's name is the second field, and may hold spaces. proc(5) numbers the fields from 1.
    const QByteArray line = stat.read(2'048);
    const QByteArrayList afterName = line.mid(line.lastIndexOf(')') + 2).split(' ');
    const auto field = [&afterName](int number) { return afterName.value(number - 3).toLongLong(); };

    std::error_code ignored;
    const std::filesystem::directory_iterator files("/proc/self/fd", ignored);
    constexpr int openedHere = 2;
    return ProcessUse{.cpuTime = std::chrono::seconds(cpu.tv_sec) + std::chrono::nanoseconds(cpu.tv_nsec),
                      .residentBytes = field(24) * sysconf(_SC_PAGESIZE),
                      .threads = field(20),
                      .openFiles = std::max<qint64>(0, std::distance(files, {}) - openedHere)};
}

} // namespace diwan
