#include "services/monitoring/dumps/dump_json.h"

#include <QJsonArray>

namespace diwan {

namespace {

// Each record names its fields once, for both writing and reading.
template <typename Visitor>
void visitFields(StackFrame& frame, const Visitor& field)
{
    field("function", frame.function);
    field("module", frame.module);
    field("offset", frame.offset);
    field("file", frame.file);
    field("line", frame.line);
}

template <typename Visitor>
void visitFields(DumpedThread& thread, const Visitor& field)
{
    field("id", thread.id);
    field("name", thread.name);
    field("state", thread.state);
    field("executor", thread.executor);
    field("task", thread.task);
    field("trace", thread.trace);
    field("stack", thread.stack);
}

template <typename Visitor>
void visitFields(DumpedTask& task, const Visitor& field)
{
    field("name", task.name);
    field("executor", task.executor);
    field("number", task.number);
    field("state", task.phase);
    field("trace", task.trace);
    field("parent", task.parent);
    field("running_us", task.times.running);
    field("queued_us", task.times.queued);
    field("waiting_us", task.times.suspended);
    field("in_state_us", task.inState);
    field("in_state_since", task.inStateSince);
    field("thread", task.threadId);
    field("where", task.where);
}

template <typename Visitor>
void visitFields(SourceLine& line, const Visitor& field)
{
    field("function", line.function);
    field("file", line.file);
    field("line", line.line);
}

template <typename Visitor>
void visitFields(WaitingGroup& group, const Visitor& field)
{
    field("executor", group.executor);
    field("where", group.where);
    field("count", group.count);
    field("names", group.names);
    field("oldest_us", group.oldest);
    field("oldest_trace", group.oldestTrace);
    field("chain", group.chain);
}

template <typename Visitor>
void visitFields(QueuedGroup& group, const Visitor& field)
{
    field("executor", group.executor);
    field("name", group.name);
    field("count", group.count);
    field("oldest_us", group.oldest);
}

template <typename Visitor>
void visitFields(ThreadDump& dump, const Visitor& field)
{
    field("key", dump.key);
    field("time", dump.takenAt);
    field("reason", dump.reason);
    field("run", dump.run);
    field("crash_cause", dump.crashCause);
    field("unmoved_since", dump.unmovedSince);
    field("has_stacks", dump.hasStacks);
    field("threads", dump.threads);
    field("tasks", dump.tasks);
    field("waiting", dump.waiting);
    field("queued", dump.queued);
}

template <typename Value>
QJsonValue dumpFieldJson(const Value& value)
{
    if constexpr (std::is_same_v<Value, quint64>) {
        return traceText(value);
    } else if constexpr (std::is_same_v<Value, QString> || std::is_integral_v<Value>) {
        return value;
    } else if constexpr (Coded<Value>) {
        return codeOf(value);
    } else if constexpr (std::is_same_v<Value, Duration>) {
        return qint64(std::chrono::duration_cast<std::chrono::microseconds>(value).count());
    } else if constexpr (std::is_same_v<Value, Instant>) {
        return qint64(value.time_since_epoch().count());
    } else if constexpr (std::is_same_v<Value, QDateTime>) {
        return value.isValid() ? QJsonValue(value.toUTC().toString(Qt::ISODateWithMs)) : QJsonValue();
    } else if constexpr (std::ranges::range<Value>) {
        QJsonArray array;
        for (const auto& each : value)
            array += dumpFieldJson(each);
        return array;
    } else {
        QJsonObject object;
        Value record = value;
        visitFields(record, [&object](const char* key, const auto& field) {
            object.insert(QLatin1String(key), dumpFieldJson(field));
        });
        return object;
    }
}

template <typename Value>
void readDumpField(const QJsonValue& json, Value& value)
{
    if constexpr (std::is_same_v<Value, quint64>) {
        value = json.toString().toULongLong(nullptr, 16);
    } else if constexpr (std::is_same_v<Value, QString>) {
        value = json.toString();
    } else if constexpr (std::is_same_v<Value, bool>) {
        value = json.toBool();
    } else if constexpr (std::is_integral_v<Value>) {
        value = static_cast<Value>(json.toInteger());
    } else if constexpr (Coded<Value>) {
        value = parseCode<Value>(json.toString());
    } else if constexpr (std::is_same_v<Value, Duration>) {
        value = std::chrono::microseconds(json.toInteger());
    } else if constexpr (std::is_same_v<Value, Instant>) {
        value = Instant(Duration(json.toInteger()));
    } else if constexpr (std::is_same_v<Value, QDateTime>) {
        value = QDateTime::fromString(json.toString(), Qt::ISODateWithMs);
    } else if constexpr (std::ranges::range<Value>) {
        for (const QJsonValue each : json.toArray())
            readDumpField(each, value.emplace_back());
    } else {
        visitFields(value, [&json](const char* key, auto& field) { readDumpField(json[QLatin1String(key)], field); });
    }
}

} // namespace

QJsonObject dumpJson(const ThreadDump& dump)
{
    return dumpFieldJson(dump).toObject();
}

ThreadDump dumpFromJson(const QJsonObject& json)
{
    ThreadDump dump;
    readDumpField(json, dump);
    return dump;
}

} // namespace diwan
