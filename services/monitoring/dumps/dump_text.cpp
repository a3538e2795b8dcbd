#include "services/monitoring/dumps/dump_text.h"

#include "models/errors/text.h"

namespace diwan {

namespace {

QString ageText(Duration age)
{
    return QString("%1 ms").arg(std::chrono::duration_cast<std::chrono::milliseconds>(age).count());
}

QString momentText(const QDateTime& time)
{
    return time.toUTC().toString(Qt::ISODateWithMs);
}

QString threadHeading(const DumpedThread& thread)
{
    QString text = QString("\"%1\" id %2, %3").arg(thread.name, QString::number(thread.id), codeOf(thread.state));
    if (!thread.executor.isEmpty())
        text += ", executor " + thread.executor;
    text += u'\n';
    if (!thread.task.isEmpty())
        text += QString("  task \"%1\", trace %2\n").arg(thread.task, traceText(thread.trace));
    return text;
}

template <typename Row>
QString sectionText(const QString& title, qint64 count, const QList<Row>& rows)
{
    QString text = QString("\n%1: %2\n").arg(title, QString::number(count));
    for (const Row& row : rows)
        text += u'\n' + dumpText(row);
    return text;
}

} // namespace

QString stateText(ThreadState state)
{
    const std::array words{Text::tr("Running"), Text::tr("Blocked"), Text::tr("Idle"), Text::tr("No answer"),
                           Text::tr("Crashed")};
    return words.at(static_cast<size_t>(state));
}

QString stateText(TaskPhase phase)
{
    const std::array words{Text::tr("Running"), Text::tr("Blocked"), Text::tr("Queued"), Text::tr("Waiting")};
    return words.at(static_cast<size_t>(phase));
}

QString dumpText(const LikeThreads& threads, LibraryCalls libraryCalls)
{
    QString text;
    QStringList names;
    for (const DumpedThread& thread : threads) {
        text += threadHeading(thread);
        names << thread.name;
    }
    if (threads.size() > 1 && threads.first().state == ThreadState::Idle)
        text = QString("%1 idle threads: %2\n").arg(QString::number(threads.size()), names.join(", "));
    return text + stackText(threads.first().stack, libraryCalls);
}

QString dumpText(const DumpedThread& thread)
{
    return dumpText(LikeThreads{thread}, LibraryCalls::Shown);
}

QString dumpText(const DumpedTask& task)
{
    QString text = QString("\"%1\" on %2, %3 for %4\n  trace %5\n  age %6\n    running %7, queued %8, waiting %9\n")
                       .arg(task.name, task.executor, codeOf(task.phase), ageText(task.inState), traceText(task.trace),
                            ageText(task.age()), ageText(task.times.running), ageText(task.times.queued),
                            ageText(task.times.suspended));
    if (!task.parent.isEmpty())
        text += QString("  started by \"%1\"\n").arg(task.parent);
    if (!task.where.isEmpty())
        text += QString("  %1 %2\n").arg(task.phase == TaskPhase::Waiting ? u"waits at" : u"on thread", task.where);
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

QString dumpText(const ThreadDump& dump, LibraryCalls libraryCalls)
{
    QString text = QString("Diwan %1, %2\n").arg(dump.isCrash() ? u"crash" : u"thread dump", momentText(dump.takenAt));
    if (!dump.reason.isEmpty())
        text += dump.reason + u'\n';
    if (dump.isCrash())
        text += "Cause: " + dump.crashCause + u'\n';
    if (dump.unmovedSince.isValid())
        text += QString("Only what has not moved since %1.\n").arg(momentText(dump.unmovedSince));
    if (!dump.hasStacks)
        text += "This system gives no native stacks, and only the executors' threads are listed.\n";
    if (!dump.isCrash())
        text += QString("\nThreads: %1\n").arg(dump.threads.size());
    for (const LikeThreads& threads : groupLikeStacks(dump.threads))
        text += u'\n' + dumpText(threads, libraryCalls);
    if (dump.isCrash())
        return text;
    return text + sectionText("Waiting tasks", dump.waitingCount(), dump.waiting)
           + sectionText("Queued tasks", dump.queuedCount(), dump.queued)
           + sectionText("Tasks listed one by one", dump.tasks.size(), dump.tasks);
}

} // namespace diwan
