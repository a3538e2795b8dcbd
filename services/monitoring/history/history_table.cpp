#include "services/monitoring/history/history_table.h"

#include <QFile>
#include <QLocale>

#include <cmath>

namespace diwan {

namespace {

using NamedFigures = std::vector<std::pair<const char*, QJsonValue>>;

/// To four decimals, so that one task in a step of hours still shows.
double averagePace(qint64 count, qint64 ms)
{
    return ms <= 0 ? 0 : std::round(double(count) * 1e7 / double(ms)) / 1e4;
}

NamedFigures figuresOfExecutor(const Stretch& stretch, size_t executor)
{
    const ExecutorLoad& load = stretch.executors.at(executor);
    return {{"pool_size", load.poolSize},
            {"active", load.active},
            {"max_threads", load.mostThreads},
            {"queued", load.queued},
            {"queue_capacity", load.queueCapacity},
            {"suspended", load.suspended},
            {"max_in_flight", load.mostInFlight},
            {"completed", load.completed},
            {"per_second", averagePace(load.completed, stretch.coveredMs)},
            {"peak_per_second", load.peakPerSecond},
            {"rejected", load.rejected},
            {"caller_runs", load.callerRuns},
            {"queued_p50_us", load.timeQueued.percentileUs(50)},
            {"queued_p95_us", load.timeQueued.percentileUs(95)},
            {"queued_p99_us", load.timeQueued.percentileUs(99)},
            {"queued_max_us", load.timeQueued.longestUs},
            {"running_p50_us", load.timeRunning.percentileUs(50)},
            {"running_p95_us", load.timeRunning.percentileUs(95)},
            {"running_p99_us", load.timeRunning.percentileUs(99)},
            {"running_max_us", load.timeRunning.longestUs}};
}

NamedFigures figuresOfProcess(const Stretch& stretch)
{
    return {{"cpu_percent", stretch.cpuPercent()},
            {"peak_cpu_percent", stretch.process.peakCpuPercent},
            {"memory_kib", stretch.process.residentKib},
            {"process_threads", stretch.process.threads}};
}

QJsonObject stretchRow(const Stretch& stretch, const NamedFigures& figures)
{
    QJsonObject row{{"from", instantText(stretch.fromMs)}, {"to", instantText(stretch.toMs)}};
    for (const auto& [name, value] : figures)
        row.insert(QLatin1String(name), value);
    return row;
}

void forEachLoad(const HistoryRange& range, const QString& only, const std::function<void(const Stretch&, int)>& visit)
{
    for (const Stretch& stretch : range.stretches) {
        for (int executor = 0; executor < range.executors.size(); ++executor) {
            if (only.isEmpty() || only == range.executors.at(executor))
                visit(stretch, executor);
        }
    }
}

QByteArray historyCsvHeading()
{
    QByteArray heading = "from,to,executor";
    for (const NamedFigures& figures : {figuresOfExecutor({}, 0), figuresOfProcess({})}) {
        for (const auto& figure : figures)
            heading += ',' + QByteArray(figure.first);
    }
    return heading + "\r\n";
}

} // namespace

QString instantText(qint64 ms)
{
    return QDateTime::fromMSecsSinceEpoch(ms).toUTC().toString(Qt::ISODateWithMs);
}

QJsonArray executorRows(const HistoryRange& range, const QString& executor)
{
    QJsonArray rows;
    forEachLoad(range, executor, [&](const Stretch& stretch, int index) {
        QJsonObject row = stretchRow(stretch, figuresOfExecutor(stretch, index));
        row.insert("executor", range.executors.at(index));
        rows += row;
    });
    return rows;
}

QJsonArray processRows(const HistoryRange& range)
{
    QJsonArray rows;
    for (const Stretch& stretch : range.stretches)
        rows += stretchRow(stretch, figuresOfProcess(stretch));
    return rows;
}

QByteArray historyCsv(const HistoryRange& range, const QString& executor)
{
    QByteArray csv = historyCsvHeading();
    forEachLoad(range, executor, [&](const Stretch& stretch, int index) {
        csv += QStringList{instantText(stretch.fromMs), instantText(stretch.toMs), range.executors.at(index)}
                   .join(u',')
                   .toUtf8();
        for (const NamedFigures& figures : {figuresOfExecutor(stretch, index), figuresOfProcess(stretch)}) {
            for (const auto& figure : figures)
                csv += ',' + QByteArray::number(figure.second.toDouble(), 'f', QLocale::FloatingPointShortest);
        }
        csv += "\r\n";
    });
    return csv;
}

bool isHistoryCsv(const QString& path)
{
    const QByteArray heading = historyCsvHeading();
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(heading.size()) == heading;
}

} // namespace diwan
