#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/errors/violations.h"
#include "services/monitoring/history/history.h"
#include "services/monitoring/history/history_table.h"
#include "services/settings/setting_forms.h"
#include "services/storage/book_files.h"

#include <QFileInfo>

namespace diwan {

namespace {

constexpr int mostHistorySteps = 5'000;

QDateTime parseHistoryTime(const QString& text)
{
    const QDateTime time = QDateTime::fromString(text, Qt::ISODateWithMs);
    if (!time.isValid())
        refuseValue(Text::tr("A time is written as 2026-06-15T22:30, with Z or an offset unless it is local."));
    return time;
}

HistoryQuery askedHistory(const Invocation& call, int usualSteps)
{
    if (call.has("--from") && call.has("--last"))
        throw Error::refused(usageErrorCode, Text::tr("Give --from or --last, not both."));
    Violations violations;
    const auto read = [&](const QString& name, const auto& parse, const auto& otherwise) {
        const QString option = "--" + name;
        return call.has(option) ? violations.read(name, call[option], parse).value_or(otherwise) : otherwise;
    };
    const QDateTime now = call.clock().wallTime();
    const QDateTime to = read("to", parseHistoryTime, now);
    const Duration last = read("last", durationForm(std::chrono::seconds(1), std::chrono::days(365)).parse,
                               Duration(std::chrono::hours(1)));
    const QDateTime from = read("from", parseHistoryTime, to.addMSecs(-(last / std::chrono::milliseconds(1))));
    violations.throwIfAny();
    if (from >= std::min(to, now)) {
        const QString field = call.has("--from") ? QString("from") : QString("to");
        violations.add(field, call["--" + field], Text::tr("The range must begin before it ends, and in the past."));
        violations.throwIfAny();
    }
    return {from, std::min(to, now), call.number("--steps", 1, mostHistorySteps, usualSteps), 0};
}

void requireOneOf(const Invocation& call, const QString& option, const QStringList& choices)
{
    std::ignore = call.parsed(option, [&choices](const QString& text) {
        if (!choices.contains(text))
            refuseValue(Text::tr("Give one of: %1.").arg(choices.join(", ")));
        return text;
    });
}

HistoryRange readAskedHistory(Invocation& call, const HistoryQuery& query)
{
    HistoryRange range = call.await(call.monitoring().history.read(query));
    if (!range.problem.isEmpty())
        throw Error::failed("no-recorder", range.problem);
    requireOneOf(call, "--executor", range.executors);
    return range;
}

Report historyReport(const HistoryRange& range)
{
    return Report()
        .add("from", Text::tr("From"), instantText(range.fromMs))
        .add("to", Text::tr("To", "the last day"), instantText(range.toMs))
        .add("step_seconds", Text::tr("Seconds in a step"), range.stepMs / 1000);
}

Report showHistorySamples(Invocation& call)
{
    const HistoryRange range = readAskedHistory(call, askedHistory(call, 12));
    QJsonArray gaps;
    for (const Gap& gap : range.gaps())
        gaps += QJsonObject{{"from", instantText(gap.fromMs)}, {"to", instantText(gap.toMs)}};
    const ReportColumn from{"from", Text::tr("From")};
    return historyReport(range)
        .addTable("samples",
                  {from,
                   {"executor", Text::tr("Executor")},
                   {"pool_size", Text::tr("Pool"), figures},
                   {"active", Text::tr("Active"), figures},
                   {"queued", Text::tr("Queued"), figures},
                   {"suspended", Text::tr("Waiting"), figures},
                   {"completed", Text::tr("Finished"), figures},
                   {"rejected", Text::tr("Refused"), figures},
                   {"caller_runs", Text::tr("By sender"), figures},
                   {"queued_p95_us", Text::tr("Wait p95 µs"), figures},
                   {"running_p95_us", Text::tr("Run p95 µs"), figures}},
                  executorRows(range, call["--executor"]))
        .addTable("process",
                  {from,
                   {"cpu_percent", Text::tr("CPU %"), figures},
                   {"peak_cpu_percent", Text::tr("Peak CPU %"), figures},
                   {"memory_kib", Text::tr("Memory KiB"), figures},
                   {"process_threads", Text::tr("Threads"), figures}},
                  processRows(range))
        .addTable("gaps", {{"from", Text::tr("Nothing recorded from")}, {"to", Text::tr("To", "the last day")}}, gaps);
}

Report exportHistorySamples(Invocation& call)
{
    const QString path = call["FILE"];
    const HistoryQuery query = askedHistory(call, 2'000);
    // A slip in the name must not cost the operator a book, or any other file.
    if (const QFileInfo file(path); file.isFile() && file.size() > 0 && !isHistoryCsv(path)) {
        throw Error::refused(
            "file-exists", Text::tr("%1 already exists, and is not a file of samples. Choose another name.").arg(path));
    }
    const HistoryRange range = readAskedHistory(call, query);
    const QByteArray csv = historyCsv(range, call["--executor"]);
    saveFile(path, csv, call.services().bookPath);
    return historyReport(range)
        .add("rows", Text::tr("Rows"), qint64(csv.count('\n') - 1))
        .add("file", Text::tr("File"), path);
}

Report showHistoryMarkers(Invocation& call)
{
    HistoryQuery query = askedHistory(call, 1);
    query.mostMarkersOfAKind = 10'000;
    const int limit = call.number("--limit", 0, std::numeric_limits<int>::max(), std::numeric_limits<int>::max());
    QStringList kinds;
    for (const RecordKind kind : markerKinds)
        kinds += codeOf(kind);
    requireOneOf(call, "--kind", kinds);

    QList<Marker> markers = readAskedHistory(call, query).markers.markers;
    markers.removeIf([&](const Marker& each) { return call.has("--kind") && codeOf(each.kind) != call["--kind"]; });
    std::ranges::reverse(markers);
    QJsonArray rows;
    for (const Marker& marker : markers.mid(0, limit)) {
        rows += QJsonObject{
            {"kind", codeOf(marker.kind)},
            {"key", marker.key},
            {"at", instantText(marker.at.toMSecsSinceEpoch())},
            {"until", marker.until.isValid() ? instantText(marker.until.toMSecsSinceEpoch()) : QJsonValue()},
            {"title", marker.title},
            {"detail", marker.detail},
            {"dump", marker.dump.isEmpty() ? QJsonValue() : marker.dump}};
    }
    return Report().addTable("markers",
                             {{"at", Text::tr("Time")},
                              {"kind", Text::tr("Kind")},
                              {"title", Text::tr("What")},
                              {"dump", Text::tr("Dump")},
                              {"detail", Text::tr("Detail")}},
                             rows);
}

} // namespace

QList<Command> historyCommands()
{
    const QList<Parameter> range{
        {"--last", "TIME", Text::tr("How far back to go, such as 15m, 12h or 7d; 1h by default")},
        {"--from", "TIME", Text::tr("In place of --last, a time such as 2026-06-15T22:30")},
        {"--to", "TIME", Text::tr("Where the range ends; now by default")}};
    const QList<Parameter> samples{
        {"--executor", "NAME", Text::tr("io, cpu, database, externalApi or batch")},
        {"--steps", "N", Text::tr("Take the shortest round step of which this many cover the range")}};
    const QList<Parameter> file{{"FILE", {}, Text::tr("The CSV file to write"), required}};
    const QList<Parameter> markers{{"--kind", "KIND", Text::tr("job, start, setting, drill, dump, alert or crash")},
                                   limitOption()};
    return {
        {{{"history"}, Text::tr("Read the flight recorder")}},
        {{{"history", "samples"},
          Text::tr("Show how the executors and the process fared, with peaks"),
          range + samples},
         showHistorySamples},
        {{{"history", "export"}, Text::tr("Write the samples as CSV"), file + range + samples}, exportHistorySamples},
        {{{"history", "markers"}, Text::tr("List what happened, the newest first"), range + markers},
         showHistoryMarkers}};
}

} // namespace diwan
