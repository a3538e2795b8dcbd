#include "services/monitoring/actuator/java_dump.h"

#include "services/monitoring/dumps/function_name.h"

#include <QJsonArray>

namespace diwan {

namespace {

QString javaState(const DumpedThread& thread)
{
    if (thread.state == ThreadState::Running)
        return "RUNNABLE";
    if (thread.state != ThreadState::Idle)
        return "BLOCKED";
    const bool hasDeadline = std::ranges::any_of(thread.stack, [](const StackFrame& frame) {
        return frame.function.contains("clockwait") || frame.function.contains("timedwait")
               || frame.function.contains("nanosleep");
    });
    return hasDeadline ? u"TIMED_WAITING"_qs : u"WAITING"_qs;
}

/// A function outside any class or namespace is put down to its library.
std::pair<QString, QString> classAndMethod(const StackFrame& frame)
{
    const QString name =
        frame.function.isEmpty() ? "0x" + QString::number(frame.offset, 16) : shortFunctionName(frame.function);
    const qsizetype lastScope = name.lastIndexOf("::");
    if (lastScope < 0)
        return {frame.module, name};
    return {name.left(lastScope), name.mid(lastScope + 2)};
}

} // namespace

QJsonObject javaDumpJson(const ThreadDump& dump)
{
    constexpr int nativeLine = -2;
    QJsonArray threads;
    for (const DumpedThread& thread : dump.threads) {
        QJsonArray stack;
        for (const StackFrame& frame : thread.stack) {
            const auto [className, method] = classAndMethod(frame);
            const bool hasSource = !frame.file.isEmpty();
            stack += QJsonObject{{"className", className},
                                 {"methodName", method},
                                 {"fileName", hasSource ? frame.file : QJsonValue()},
                                 {"lineNumber", hasSource ? frame.line : nativeLine},
                                 {"nativeMethod", !hasSource}};
        }
        threads += QJsonObject{{"threadName", thread.name},
                               {"threadId", thread.id},
                               {"threadState", javaState(thread)},
                               {"task", thread.task.isEmpty() ? QJsonValue() : thread.task},
                               {"lockedMonitors", QJsonArray()},
                               {"lockedSynchronizers", QJsonArray()},
                               {"stackTrace", stack}};
    }
    return {{"threads", threads}};
}

QString javaDumpText(const ThreadDump& dump)
{
    QString text = dump.takenAt.toLocalTime().toString(u"yyyy-MM-dd HH:mm:ss") + "\nFull thread dump Diwan:\n";
    for (const DumpedThread& thread : dump.threads) {
        text += QString("\n\"%1\" - Thread t@%2\n   java.lang.Thread.State: %3\n")
                    .arg(thread.name, QString::number(thread.id), javaState(thread));
        for (const StackFrame& frame : thread.stack) {
            const auto [className, method] = classAndMethod(frame);
            const QString place =
                frame.file.isEmpty() ? u"Native Method"_qs : frame.file + u':' + QString::number(frame.line);
            text += QString("\tat %1.%2(%3)\n").arg(className, method, place);
        }
    }
    return text;
}

} // namespace diwan
