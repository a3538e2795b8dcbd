#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"
#include "models/errors/violations.h"
#include "services/monitoring/dumps/crashes.h"
#include "services/monitoring/dumps/dump_json.h"
#include "services/monitoring/dumps/dump_text.h"
#include "services/monitoring/dumps/dumps.h"
#include "services/runtime/runtime.h"

namespace diwan {

namespace {

/// With any crash that no start has found yet among those kept.
Dumps& keptDumpsOf(Invocation& call)
{
    call.await(call.monitoring().crashes.keepLeft());
    return call.services().dumps;
}

ThreadDump namedDump(Invocation& call, const QString& parameter)
{
    Dumps& dumps = keptDumpsOf(call);
    if (call[parameter] != u"latest")
        return call.await(dumps.open(call[parameter]));
    const QList<KeptDump> kept = call.await(dumps.list());
    if (kept.isEmpty())
        throw Error::refused("unknown-dump", Text::tr("No dump or crash is kept beside this book."));
    return call.await(dumps.open(kept.first().key));
}

QString dumpChoice(const Invocation& call, const QString& option, const QStringList& choices)
{
    const auto chosen = call.parsed(option, [&choices](const QString& text) {
        if (!choices.contains(text))
            refuseValue(Text::tr("It must be one of: %1.").arg(choices.join(", ")));
        return text;
    });
    return chosen.value_or(QString());
}

DumpFilter dumpFilterOf(Invocation& call)
{
    QStringList states;
    for (const char* code : codes<TaskPhase>)
        states << QString::fromLatin1(code);
    states << codeOf(ThreadState::Idle) << codeOf(ThreadState::Silent);
    QStringList executors;
    for (const Executor* executor : call.services().runtime.executors())
        executors << executor->name();
    return {call["--name"], dumpChoice(call, "--state", states), dumpChoice(call, "--executor", executors)};
}

Report dumpReport(Invocation& call, const ThreadDump& whole)
{
    const ThreadDump dump = filtered(whole, dumpFilterOf(call));
    Report report;
    const QJsonObject json = dumpJson(dump);
    for (const QString& key : json.keys())
        report.add(key, {}, json[key]);
    return report.quote(dumpText(dump, call.has("--unfold") ? LibraryCalls::Shown : LibraryCalls::Folded));
}

Report listDumps(Invocation& call)
{
    const int limit = call.number("--limit", 0, std::numeric_limits<int>::max(), std::numeric_limits<int>::max());
    QJsonArray rows;
    for (const KeptDump& kept : call.await(keptDumpsOf(call).list()).mid(0, limit)) {
        const auto count = [&kept](qint64 number) { return kept.isCrash ? QJsonValue() : QJsonValue(number); };
        rows += QJsonObject{{"key", kept.key},
                            {"time", kept.at.toString(Qt::ISODate)},
                            {"kind", codeOf(kept.isCrash ? RecordKind::Crash : RecordKind::Dump)},
                            {"reason", kept.reason},
                            {"run", kept.run},
                            {"blocked", count(kept.blocked)},
                            {"queued", count(kept.queued)},
                            {"waiting", count(kept.waiting)}};
    }
    return Report().addTable("dumps",
                             {{"key", Text::tr("Key")},
                              {"time", Text::tr("Time")},
                              {"kind", Text::tr("Kind")},
                              {"blocked", Text::tr("Blocked"), figures},
                              {"queued", Text::tr("Queued"), figures},
                              {"waiting", Text::tr("Waiting"), figures},
                              {"reason", Text::tr("Reason")}},
                             rows);
}

Report showDump(Invocation& call)
{
    return dumpReport(call, namedDump(call, "KEY"));
}

Report compareDumps(Invocation& call)
{
    const ThreadDump one = namedDump(call, "KEY");
    return dumpReport(call, unmovedBetween(one, namedDump(call, "OTHER")));
}

Report saveDump(Invocation& call)
{
    const ThreadDump dump = namedDump(call, "KEY");
    call.await(Dumps::save(dump, call["FILE"], call.services().bookPath));
    return Report().add("key", Text::tr("Key"), dump.key).add("file", Text::tr("Saved as"), call["FILE"]);
}

} // namespace

QList<Command> threadCommands()
{
    const Parameter key{"KEY", {}, Text::tr("As threads list gives it, or latest"), required};
    const QList<Parameter> view{
        {"--name", "TEXT", Text::tr("Only threads and tasks with this in their name, trace or stack")},
        {"--state", "STATE", Text::tr("running, blocked, queued, waiting, idle or silent")},
        {"--executor", "NAME", Text::tr("Only those of one executor")},
        {"--unfold", {}, Text::tr("Show each call inside Qt and the system"), flag}};
    const Parameter other{"OTHER", {}, Text::tr("Another dump from the same run of Diwan"), required};
    const Parameter file{"FILE", {}, Text::tr("The text file to write"), required};
    return {{{{"threads"}, Text::tr("Read the thread dumps and crashes that are kept")}},
            {{{"threads", "list"}, Text::tr("List them, the newest first"), {limitOption()}}, listDumps},
            {{{"threads", "show"}, Text::tr("Show one"), QList{key} + view}, showDump},
            {{{"threads", "compare"}, Text::tr("Show what has not moved between two dumps"), QList{key, other} + view},
             compareDumps},
            {{{"threads", "save"}, Text::tr("Save the whole of one as text"), {key, file}}, saveDump}};
}

} // namespace diwan
