#include "services/monitoring/dumps/dump_text.h"

#include "models/errors/text.h"

namespace diwan {

namespace {

constexpr std::array stateWords{QT_TRANSLATE_NOOP("diwan::Text", "Running"),
                                QT_TRANSLATE_NOOP("diwan::Text", "Blocked"), QT_TRANSLATE_NOOP("diwan::Text", "Idle"),
                                QT_TRANSLATE_NOOP("diwan::Text", "No answer")};

const char* wordFor(ThreadState state)
{
    return stateWords.at(static_cast<size_t>(state));
}

QString ageText(Duration age)
{
    return QString("%1 ms").arg(std::chrono::duration_cast<std::chrono::milliseconds>(age).count());
}

QString frameText(const StackFrame& frame)
{
    const QString place = frame.file.isEmpty() || frame.line == 0
                              ? QString("%1+0x%2").arg(frame.module, QString::number(frame.offset, 16))
                              : QString("%1:%2").arg(frame.file, QString::number(frame.line));
    return QString("    at %1 (%2)\n").arg(frame.function.isEmpty() ? QString("??") : frame.function, place);
}

} // namespace

QString stateText(ThreadState state)
{
    return Text::tr(wordFor(state));
}

QString dumpText(const DumpedThread& thread)
{
    QString text =
        QString("\"%1\" id %2, %3")
            .arg(thread.name, QString::number(thread.id), QString::fromLatin1(wordFor(thread.state)).toLower());
    if (!thread.executor.isEmpty())
        text += ", executor " + thread.executor;
    text += u'\n';
    if (!thread.task.isEmpty())
        text += QString("  task \"%1\", trace %2\n").arg(thread.task, traceText(thread.trace));
    for (const StackFrame& frame : thread.stack)
        text += frameText(frame);
    return text;
}

QString dumpText(const WaitingGroup& group)
{
    QString text = QString("%1 waiting on %2 at %3\n  tasks: %4\n  oldest: %5, trace %6\n")
                       .arg(QString::number(group.count), group.executor, group.where.place(), group.names.join(", "),
                            ageText(group.oldest), traceText(group.oldestTrace));
    for (const SourceLine& line : group.chain)
        text += QString("    in %1 (%2)\n").arg(line.function, line.place());
    return text;
}

QString dumpText(const QueuedGroup& group)
{
    return QString("%1 queued on %2: \"%3\", oldest %4\n")
        .arg(QString::number(group.count), group.executor, group.name, ageText(group.oldest));
}

QString dumpText(const ThreadDump& dump)
{
    QString text = QString("Diwan thread dump, %1\n").arg(dump.takenAt.toUTC().toString(Qt::ISODateWithMs));
    if (!dump.hasStacks)
        text += "This system gives no native stacks, and only the executors' threads are listed.\n";
    text += QString("\nThreads: %1\n").arg(dump.threads.size());
    for (const DumpedThread& thread : dump.threads)
        text += u'\n' + dumpText(thread);
    text += QString("\nWaiting tasks: %1\n").arg(dump.waitingCount());
    for (const WaitingGroup& group : dump.waiting)
        text += u'\n' + dumpText(group);
    text += QString("\nQueued tasks: %1\n").arg(dump.queuedCount());
    for (const QueuedGroup& group : dump.queued)
        text += dumpText(group);
    return text;
}

} // namespace diwan
