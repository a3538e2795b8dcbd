#include "services/monitoring/traces/trace_records.h"

#include "services/runtime/trace.h"
#include "services/storage/listing.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace diwan {

namespace {

/// A span is stored as an array in this order, since keys would take more room than the values.
namespace cell {
enum { Parent, Kind, Name, Executor, Detail, Began, Started, Ended, Queued, Running, Folded, Outcome, Code, Problem };
} // namespace cell

qint64 microsIn(Duration duration)
{
    return std::chrono::duration_cast<std::chrono::microseconds>(duration).count();
}

Duration storedDuration(const QJsonValue& micros)
{
    constexpr qint64 tenYears = 315'360'000'000'000;
    return std::chrono::microseconds(std::clamp<qint64>(micros.toInteger(), 0, tenYears));
}

template <Coded Enum>
Enum storedEnum(const QJsonValue& value)
{
    return static_cast<Enum>(std::clamp(value.toInt(), 0, static_cast<int>(codes<Enum>.size()) - 1));
}

QJsonArray cellsOfSpan(const Span& span)
{
    QJsonArray cells{span.parent,
                     static_cast<int>(span.kind),
                     span.name,
                     span.executor,
                     span.detail,
                     microsIn(span.began),
                     span.started ? QJsonValue(microsIn(*span.started)) : QJsonValue(),
                     microsIn(span.ended),
                     microsIn(span.queued),
                     microsIn(span.running),
                     span.folded,
                     static_cast<int>(span.ending.outcome)};
    if (!span.ending.code.isEmpty())
        cells << span.ending.code << span.ending.problem;
    return cells;
}

Span spanInCells(const QJsonArray& cells)
{
    const QJsonValue started = cells[cell::Started];
    return {.parent = cells[cell::Parent].toInt(),
            .kind = storedEnum<SpanKind>(cells[cell::Kind]),
            .name = cells[cell::Name].toString(),
            .executor = cells[cell::Executor].toString(),
            .detail = cells[cell::Detail].toString(),
            .began = storedDuration(cells[cell::Began]),
            .started = started.isDouble() ? std::optional(storedDuration(started)) : std::nullopt,
            .ended = storedDuration(cells[cell::Ended]),
            .queued = storedDuration(cells[cell::Queued]),
            .running = storedDuration(cells[cell::Running]),
            .ending = {storedEnum<SpanOutcome>(cells[cell::Outcome]), cells[cell::Code].toString(),
                       cells[cell::Problem].toString()},
            .folded = cells[cell::Folded].toInteger()};
}

TraceSummary summaryInRow(const Rows& row)
{
    const QJsonObject facts = row.json(3);
    return {.id = row.text(0),
            .operation = row.text(1),
            .operatorName = facts["operator"].toString(),
            .began = row.time(2),
            .took = storedDuration(facts["took"]),
            .outcome = storedEnum<TraceOutcome>(facts["outcome"]),
            .problem = facts["problem"].toString()};
}

} // namespace

FlightRecord recordOfTrace(const TraceData& trace)
{
    QJsonArray spans;
    for (const Span& span : trace.spans)
        spans.append(cellsOfSpan(span));
    QJsonArray lines;
    for (const TraceLine& line : trace.lines)
        lines.append(QJsonArray{microsIn(line.at), line.level, line.message});
    const QJsonArray body{spans, lines, trace.spansLeftOut, trace.linesLeftOut};

    const TraceSummary summary = summaryOf(trace);
    return {.kind = RecordKind::Trace,
            .key = summary.id,
            .at = summary.began,
            .title = summary.operation,
            .facts = {{"operator", summary.operatorName},
                      {"took", microsIn(summary.took)},
                      {"outcome", static_cast<int>(summary.outcome)},
                      {"problem", summary.problem}},
            .body = QString::fromUtf8(QJsonDocument(body).toJson(QJsonDocument::Compact)),
            .isNotable = summary.isSlow() || summary.hasFailed()};
}

std::optional<TraceData> traceInRecord(const FlightRecord& record)
{
    const QJsonArray body = QJsonDocument::fromJson(record.body.toUtf8()).array();
    const QJsonArray spans = body[0].toArray();
    if (spans.isEmpty() || spans.size() > Trace::mostSpans)
        return std::nullopt;
    TraceData trace{.number = record.key.toULongLong(nullptr, 16),
                    .operatorName = record.facts["operator"].toString(),
                    .began = record.at,
                    .spansLeftOut = body[2].toInteger(),
                    .linesLeftOut = body[3].toInteger()};
    for (const QJsonValue cells : spans) {
        Span span = spanInCells(cells.toArray());
        if (span.parent < Span::none || span.parent >= std::ssize(trace.spans))
            return std::nullopt;
        trace.spans.push_back(std::move(span));
    }
    for (const QJsonArray lines = body[1].toArray(); const QJsonValue line : lines)
        trace.lines.push_back({storedDuration(line[0]), line[1].toString(), line[2].toString()});
    return trace;
}

Page<TraceSummary> listKeptTraces(const Reader& recorder, TraceList which, PageRequest page)
{
    const QString took("json_extract(facts, '$.took')");
    Listing listing("key, title, at, facts", "record");
    listing.where("kind = ?", {RecordKind::Trace}).sortKeys({{"", {"at", "id"}}, {"time", {"at"}}, {"took", {took}}});
    if (which == TraceList::Slow) {
        listing.where("notable = 1 AND " + took + " >= ?", {microsIn(slowTraceFrom)});
    } else if (which == TraceList::Failed) {
        listing.where("notable = 1 AND json_extract(facts, '$.outcome') IN (?, ?)",
                      {static_cast<int>(TraceOutcome::Failed), static_cast<int>(TraceOutcome::PartlyFailed)});
    }
    page.descending = page.descending || page.sortBy.isEmpty();
    return listing.page(recorder, page, summaryInRow);
}

} // namespace diwan
