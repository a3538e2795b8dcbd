#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/calendar/dates.h"
#include "services/monitoring/traces/trace_words.h"
#include "services/monitoring/traces/traces.h"

namespace diwan {

namespace {

constexpr int waterfallCells = 32;

qint64 traceMicros(Duration duration)
{
    return std::chrono::duration_cast<std::chrono::microseconds>(duration).count();
}

QJsonObject traceSummaryJson(const TraceSummary& trace)
{
    return {{"trace", trace.id},
            {"began", trace.began.toString(Qt::ISODateWithMs)},
            {"operation", trace.operation},
            {"title", TraceWords::operation(trace.operation)},
            {"operator", trace.operatorName},
            {"outcome", codeOf(trace.outcome)},
            {"problem", trace.problem},
            {"slow", trace.isSlow()},
            {"took", TraceWords::time(trace.took)},
            {"took_us", traceMicros(trace.took)}};
}

Report listTraces(Invocation& call)
{
    if (call.has("--slow") && call.has("--failed"))
        throw Error::refused(usageErrorCode, Text::tr("Give --slow or --failed, not both."));
    const TraceList which = call.has("--slow")     ? TraceList::Slow
                            : call.has("--failed") ? TraceList::Failed
                                                   : TraceList::Recent;
    const PageRequest request{.limit = call.number("--limit", 0, std::numeric_limits<int>::max(), 50),
                              .isExport = true};
    const Page<TraceSummary> page = call.await(call.services().traces.review(which, request));
    QJsonArray rows;
    for (const TraceSummary& trace : page.rows)
        rows += traceSummaryJson(trace);
    Report report;
    if (page.total > rows.size())
        report.say(Text::tr("These are the newest %1 of %2. --limit gives more.").arg(rows.size()).arg(page.total));
    return report.add("total", {}, page.total)
        .addTable("traces",
                  {{"trace", Text::tr("Trace")},
                   {"began", Text::tr("Began")},
                   {"title", Text::tr("Call")},
                   {"operator", Text::tr("Operator")},
                   {"took", Text::tr("Took"), figures},
                   {"outcome", Text::tr("Outcome")},
                   {"problem", Text::tr("Problem")}},
                  rows);
}

/// Dots outside the hop, a light shade while it is queued or only waits, and blocks for the rest.
QString waterfallBar(const Hop& hop, Duration length)
{
    const auto cellAt = [length](Duration at) {
        const double share = length > Duration() ? std::chrono::duration<double>(at) / length : 0;
        return std::clamp(static_cast<int>(share * waterfallCells), 0, waterfallCells - 1);
    };
    const bool onlyWaits = hop.span.kind == SpanKind::TurnWait || hop.span.kind == SpanKind::RetryWait;
    QString bar(waterfallCells, u'·');
    for (int cell = cellAt(hop.span.began); cell <= cellAt(hop.span.ended); ++cell)
        bar[cell] = onlyWaits || cell < cellAt(hop.leftQueue()) ? u'░' : u'█';
    return bar;
}

void addWaterfall(Report& report, const Waterfall& waterfall)
{
    QJsonArray hops;
    QJsonArray rows;
    for (const Hop& hop : waterfall.hops) {
        const Span& span = hop.span;
        const QString problem = TraceWords::problem(span.ending);
        hops += QJsonObject{{"depth", hop.depth},
                            {"title", hop.title},
                            {"kind", hop.isAttempt ? QString("attempt") : codeOf(span.kind)},
                            {"name", span.detail.isEmpty() ? span.name : span.detail},
                            {"executor", span.executor},
                            {"count", std::max<qint64>(span.folded, 1)},
                            {"began_us", traceMicros(span.began)},
                            {"took_us", traceMicros(hop.took())},
                            {"queued_us", traceMicros(span.queued)},
                            {"running_us", traceMicros(span.running)},
                            {"outcome", codeOf(span.ending.outcome)},
                            {"code", span.ending.code},
                            {"problem", problem}};
        const bool isPlain = span.ending.outcome == SpanOutcome::Succeeded;
        rows += QJsonObject{
            {"step", QString(u"│ "_qs.repeated(hop.depth) + hop.title)},
            {"bar", waterfallBar(hop, waterfall.length)},
            {"took", TraceWords::time(hop.took())},
            {"queued", span.executor.isEmpty() || span.folded > 1 ? QString() : TraceWords::time(span.queued)},
            {"executor", span.executor},
            {"note", isPlain || !problem.isEmpty() ? problem : TraceWords::outcome(span.ending.outcome)}};
    }
    QJsonArray lines;
    for (const TraceLine& line : waterfall.lines) {
        lines += QJsonObject{{"at", TraceWords::time(line.at)},
                             {"at_us", traceMicros(line.at)},
                             {"level", line.level},
                             {"message", line.message}};
    }

    const QJsonObject summary = traceSummaryJson(waterfall.summary);
    for (const auto& [key, label] : QList<std::pair<QString, QString>>{{"title", Text::tr("Call")},
                                                                       {"operation", {}},
                                                                       {"began", Text::tr("Began")},
                                                                       {"operator", Text::tr("Operator")},
                                                                       {"outcome", Text::tr("Outcome")},
                                                                       {"problem", Text::tr("Problem")},
                                                                       {"took", Text::tr("Answered in")},
                                                                       {"took_us", {}},
                                                                       {"slow", {}}}) {
        report.add(key, label, summary[key]);
    }
    if (const QString omissions = waterfall.omissions(); !omissions.isEmpty())
        report.say(omissions);
    report.add("hops", {}, hops)
        .add("hops_left_out", {}, waterfall.hopsLeftOut)
        .add("log_left_out", {}, waterfall.linesLeftOut)
        .addTable({},
                  {{"step", Text::tr("Step")},
                   {"bar", Text::tr("0 to %1").arg(TraceWords::time(waterfall.length))},
                   {"took", Text::tr("Took"), figures},
                   {"queued", Text::tr("Queued"), figures},
                   {"executor", Text::tr("Executor")},
                   {"note", {}}},
                  rows)
        .addTable("log",
                  {{"at", Text::tr("After"), figures}, {"level", Text::tr("Level")}, {"message", Text::tr("Log line")}},
                  lines);
}

void addTrailRecords(Report& report, const BookTrail& trail)
{
    QJsonArray receipts;
    for (const TrailReceipt& receipt : trail.receipts) {
        receipts += QJsonObject{{"receipt", receipt.number},
                                {"amount", receipt.amount.toString()},
                                {"currency", receipt.amount.currency().code()},
                                {"fund", receipt.fund},
                                {"by", codeOf(receipt.method)}};
    }
    QJsonArray lines;
    for (const TrailPosting& posting : trail.postings) {
        for (const JournalLine& line : posting.lines) {
            lines += QJsonObject{{"entry", posting.id},
                                 {"date", isoText(posting.date)},
                                 {"account", line.account},
                                 {"amount", line.amount.toString()},
                                 {line.amount.isPositive() ? u"debit"_qs : u"credit"_qs,
                                  (line.amount.isPositive() ? line.amount : -line.amount).toString()},
                                 {"currency", line.amount.currency().code()}};
        }
    }
    if (trail.hasMoreRecords)
        report.say(Text::tr("It made more records than are listed here. --receipt shows any one donation."));
    report.add("contract", Text::tr("Contract"), trail.contract.isEmpty() ? QJsonValue() : QJsonValue(trail.contract))
        .add("more_records", {}, trail.hasMoreRecords)
        .addTable("receipts",
                  {{"receipt", Text::tr("Receipt")},
                   {"amount", Text::tr("Amount"), figures},
                   {"currency", {}},
                   {"fund", Text::tr("Fund")},
                   {"by", Text::tr("Paid by")}},
                  receipts)
        .addTable("journal",
                  {{"entry", Text::tr("Journal entry"), figures},
                   {"date", Text::tr("Date")},
                   {"account", Text::tr("Account")},
                   {"debit", Text::tr("Debit"), figures},
                   {"credit", Text::tr("Credit"), figures},
                   {"currency", {}}},
                  lines);
}

void addTrailEntries(Report& report, const BookTrail& trail)
{
    QJsonArray entries;
    for (const TrailEntry& entry : trail.entries) {
        entries += QJsonObject{{"id", entry.id},
                               {"time", entry.time.toString(Qt::ISODateWithMs)},
                               {"operator", entry.operatorName},
                               {"operation", entry.operation},
                               {"outcome", codeOf(entry.outcome)},
                               {"message", entry.message}};
    }
    QJsonArray others;
    for (const TrailLink& link : trail.links) {
        if (link.trace != trail.trace) {
            others += QJsonObject{{"trace", link.trace},
                                  {"time", link.time.toString(Qt::ISODateWithMs)},
                                  {"operation", link.operation},
                                  {"outcome", codeOf(link.outcome)}};
        }
    }
    report
        .add("audit_count", trail.entryCount > entries.size() ? Text::tr("Audit entries") : QString(), trail.entryCount)
        .addTable("audit",
                  {{"id", Text::tr("Audit entry"), figures},
                   {"time", Text::tr("Time")},
                   {"operation", Text::tr("Operation")},
                   {"outcome", Text::tr("Outcome")},
                   {"message", Text::tr("Message")}},
                  entries)
        .addTable("other_traces",
                  {{"trace", Text::tr("Its other traces")},
                   {"time", Text::tr("Time")},
                   {"operation", Text::tr("Operation")},
                   {"outcome", Text::tr("Outcome")}},
                  others);
}

Report showTrace(Invocation& call)
{
    const TraceQuery query{call["ID"], call["--receipt"], call["--contract"]};
    if (int(!query.trace.isEmpty()) + int(!query.receipt.isEmpty()) + int(!query.contract.isEmpty()) != 1)
        throw Error::refused(usageErrorCode, Text::tr("Name one of a trace's ID, --receipt and --contract."));
    Traces& traces = call.services().traces;
    const BookTrail trail = call.await(traces.trail(query));
    const FoundTrace found = call.await(traces.find(trail.trace));
    if (!found.waterfall && trail.entries.isEmpty() && trail.links.isEmpty()) {
        throw Error::refused(
            "unknown-trace",
            Text::tr("No trace %1 is kept, and the audit log has none. %2").arg(trail.trace, found.whyNotKept));
    }

    Report report;
    report.add("trace", Text::tr("Trace"), trail.trace).add("kept", {}, found.waterfall.has_value());
    if (found.waterfall)
        addWaterfall(report, *found.waterfall);
    else
        report.say(Text::tr("The steps of this trace are not kept."))
            .say(found.whyNotKept)
            .say(Text::tr("This is what the book recorded."));
    addTrailRecords(report, trail);
    addTrailEntries(report, trail);
    return report;
}

} // namespace

QList<Command> traceCommands()
{
    return {{{{"traces"}, Text::tr("See where the time of a call went")}},
            {{{"traces", "list"},
              Text::tr("List the traces that are kept, the newest first"),
              {{"--slow", {}, Text::tr("Only those that took %1 seconds or more").arg(slowTraceFrom.count()), flag},
               {"--failed", {}, Text::tr("Only those that failed, wholly or in part"), flag},
               {"--limit", "N", Text::tr("List at most this many; 50 by default")}}},
             listTraces},
            {{{"traces", "show"},
              Text::tr("Show a trace's steps and log lines, with what it left in the book"),
              {{"ID", {}, Text::tr("The trace, as the audit log names it")},
               {"--receipt", "NUMBER", Text::tr("The trace of this donation")},
               {"--contract", "NUMBER", Text::tr("The latest trace of this contract")}}},
             showTrace}};
}

} // namespace diwan
