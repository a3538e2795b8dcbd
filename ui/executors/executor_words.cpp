#include "ui/executors/executor_words.h"

#include "models/formats/formats.h"
#include "services/settings/settings_table.h"

namespace diwan {

QString ExecutorWords::title(const ExecutorOptions& executor)
{
    return executorTitle(executor.name);
}

QString ExecutorWords::purpose(const ExecutorOptions& executor)
{
    const QMap<QString, QString> purposes{
        {"io", tr("Carries each request, receipt and file")},
        {"cpu", tr("Works out the zakat of each holder")},
        {"database", tr("Reads and writes the records")},
        {"externalApi", tr("Calls the card gateway, mail, SMS and prices")},
        {"batch", tr("Runs imports and zakat runs")},
    };
    return purposes.value(executor.name);
}

QString ExecutorWords::limits(const ExecutorOptions& executor)
{
    const auto [core, max] = executor.threads;
    const QString threads =
        core == max ? formatCount(max) : tr("%1–%2", "a range").arg(formatCount(core), formatCount(max));
    return tr("Limits: threads %1, queue %2").arg(threads, formatCount(executor.queueCapacity));
}

QString ExecutorWords::whenFull(const ExecutorOptions& executor)
{
    switch (executor.rejection) {
    case RejectionPolicy::Abort:
        return tr("When it is full, new work is refused.");
    case RejectionPolicy::CallerRuns:
        return tr("When it is full, whoever brings more work does it or waits.");
    case RejectionPolicy::Discard:
        return tr("When it is full, new work is cancelled.");
    case RejectionPolicy::DiscardOldest:
        return tr("When it is full, the oldest queued work is cancelled.");
    }
    return {};
}

Tone ExecutorWords::tone(Health health)
{
    constexpr std::array tones{Tone::Neutral, Tone::Success, Tone::Info, Tone::Warning, Tone::Error};
    return tones.at(static_cast<size_t>(health));
}

QString ExecutorWords::guide()
{
    return tr("Pool size: workers (threads) on hand\n"
              "Active: workers busy with a task\n"
              "Queued: tasks in line for a worker\n"
              "Waiting: tasks awaiting an answer\n\n"
              "Threads are read on the left, and the queue on the right. Each point is the peak of its time, so spikes "
              "are normal; only a queue that stays high is trouble.\n\n"
              "Point at one chart to read them all, and click a card to open it large.");
}

QString ExecutorWords::microseconds(qint64 count)
{
    if (count == 0)
        return formatCount(0);
    if (count < 1'000)
        return tr("%1 µs").arg(formatCount(count));
    if (count < 10'000)
        return tr("%1 ms").arg(formatDecimal(Decimal((count + 50) / 100, 1)));
    return formatDuration(std::chrono::microseconds(count));
}

ExecutorVerdict ExecutorWords::verdict(const std::vector<ExecutorStatus>& statuses)
{
    const Health worst = std::ranges::max_element(statuses, {}, &ExecutorStatus::health)->health;
    QStringList titles;
    for (const ExecutorStatus& status : statuses) {
        if (status.health == worst)
            titles << title(status.options);
    }
    const QString names = QLocale().createSeparatedList(titles);
    switch (worst) {
    case Health::Refusing:
        return {Tone::Error, tr("Refusing work"),
                tr("%1 had no room for some work. What was refused never started, so try it again when this clears.")
                    .arg(names)};
    case Health::BackedUp:
        return {Tone::Warning, tr("Backed up"),
                tr("Work is waiting for %1. Nothing is lost. If it does not clear, save a dump from the Threads page.")
                    .arg(names)};
    case Health::Busy:
        return {Tone::Success, tr("Keeping up"), tr("Busy: %1.").arg(names)};
    case Health::Working:
    case Health::Idle:
        break;
    }
    return {Tone::Success, tr("Keeping up"), tr("Work starts as soon as it arrives.")};
}

} // namespace diwan
