#include "ui/threads/dump_verdict.h"

#include "models/formats/formats.h"

namespace diwan {

DumpVerdict DumpVerdict::of(const ThreadDump& dump)
{
    if (dump.unmovedSince.isValid())
        return ofComparison(dump);
    DumpVerdict verdict =
        dump.isCrash()
            ? DumpVerdict{Tone::Error, tr("All that was recorded before it is in the book, and unfinished "
                                          "payments are picked up again. Save this for whoever supports Diwan.")}
            : ofMoment(dump);
    verdict.text = QString("%1 · %2\n%3").arg(formatDateTime(dump.takenAt), dump.reason, verdict.text);
    return verdict;
}

DumpVerdict DumpVerdict::ofMoment(const ThreadDump& dump)
{
    constexpr std::chrono::seconds tooLong{5};
    const auto longest = [&](TaskPhase phase) -> const DumpedTask* {
        const auto task = std::ranges::find(dump.tasks, phase, &DumpedTask::phase);
        return task != dump.tasks.end() && task->inState >= tooLong ? &*task : nullptr;
    };
    QStringList troubles;
    if (const qint64 silent = dump.countOf(ThreadState::Silent); silent > 0)
        troubles << tr("Threads that did not answer: %1.").arg(formatCount(silent));
    if (const DumpedTask* task = longest(TaskPhase::Blocked))
        troubles << tr("%1 had held its thread for %2.").arg(task->name, formatDuration(task->inState));
    if (const DumpedTask* task = longest(TaskPhase::Queued))
        troubles << tr("Work had been in line for %1 for %2.").arg(task->executor, formatDuration(task->inState));
    if (!troubles.isEmpty()) {
        troubles << tr("If a new dump shows the same, save it for whoever supports Diwan.");
        return {Tone::Warning, troubles.join(u' ')};
    }
    const qint64 atWork = std::ranges::count(dump.tasks, TaskPhase::Running, &DumpedTask::state);
    const QString counts =
        tr("Tasks running: %1, waiting for an answer: %2, queued: %3.")
            .arg(formatCount(atWork), formatCount(dump.waitingCount()), formatCount(dump.queuedCount()));
    return {Tone::Info,
            (dump.hasStacks ? tr("Every thread answered. %1") : tr("This system gives no stacks. %1")).arg(counts)};
}

DumpVerdict DumpVerdict::ofComparison(const ThreadDump& unmoved)
{
    const QString span =
        tr("From %1 to %2 (%3)")
            .arg(formatTime(unmoved.unmovedSince), formatTime(unmoved.takenAt),
                 formatDuration(std::chrono::milliseconds(unmoved.unmovedSince.msecsTo(unmoved.takenAt))));
    const QString waiting =
        tr("Tasks that went on waiting: %1. That is normal for one that waits for its next time to run.")
            .arg(formatCount(unmoved.waitingCount()));
    if (unmoved.threads.isEmpty() && unmoved.queued.isEmpty())
        return {Tone::Success, tr("%1, every thread and queue moved on.\n%2").arg(span, waiting)};
    return {Tone::Warning,
            tr("%1, some work did not move. Threads held: %2. Tasks left in line: %3.\n%4")
                .arg(span, formatCount(unmoved.threads.size()), formatCount(unmoved.queuedCount()), waiting)};
}

} // namespace diwan
