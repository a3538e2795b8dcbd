#include "services/monitoring/dumps/task_groups.h"

#include "services/monitoring/dumps/function_name.h"

#include <map>
#include <string_view>

namespace diwan {

namespace {

QStringView withoutChunkNumber(QStringView name)
{
    const qsizetype space = name.lastIndexOf(u' ');
    const QStringView tail = name.mid(space + 1);
    const bool isChunk =
        space > 0 && tail.contains(u'/') && std::ranges::all_of(tail, [](QChar c) { return c.isDigit() || c == u'/'; });
    return isChunk ? name.left(space) : name;
}

const std::source_location& headlineOf(const TaskSnapshot& task)
{
    const auto found = std::ranges::find_if(task.waitingAt, [](const std::source_location& where) {
        return std::string_view(where.file_name()).find("services/runtime/") == std::string_view::npos;
    });
    return found == task.waitingAt.end() ? task.waitingAt.back() : *found;
}

SourceLine sourceLineOf(const std::source_location& where)
{
    return {shortFunctionName(QString::fromUtf8(where.function_name())), QString::fromUtf8(where.file_name()),
            static_cast<int>(where.line())};
}

DumpedTask dumpedTaskOf(const QString& executor, const TaskSnapshot& task, Instant now)
{
    DumpedTask described{.name = task.name,
                         .executor = executor,
                         .number = task.number,
                         .phase = task.state == TaskState::Running  ? TaskPhase::Running
                                  : task.state == TaskState::Queued ? TaskPhase::Queued
                                                                    : TaskPhase::Waiting,
                         .trace = task.trace,
                         .parent = task.parent,
                         .times = task.times,
                         .inState = std::max(now - task.inStateSince, Duration()),
                         .inStateSince = task.inStateSince,
                         .threadId = task.threadId};
    if (!task.waitingAt.empty()) {
        const std::source_location& where = headlineOf(task);
        described.where = SourceLine{{}, QString::fromUtf8(where.file_name()), static_cast<int>(where.line())}.place();
    }
    return described;
}

} // namespace

bool WaitingGroup::holds(const DumpedTask& task) const
{
    return task.phase == TaskPhase::Waiting && task.executor == executor && task.where == where.place();
}

bool QueuedGroup::holds(const DumpedTask& task) const
{
    return task.phase == TaskPhase::Queued && task.executor == executor && withoutChunkNumber(task.name) == name;
}

QList<DumpedTask> listTasks(const QString& executor, std::span<const TaskSnapshot> tasks, Instant now)
{
    QList<DumpedTask> listed;
    for (const TaskState state : {TaskState::Running, TaskState::Queued, TaskState::Suspended}) {
        std::vector<const TaskSnapshot*> chosen;
        for (const TaskSnapshot& task : tasks) {
            if (task.state == state)
                chosen.push_back(&task);
        }
        if (state != TaskState::Running && chosen.size() > DumpedTask::mostListed) {
            std::ranges::nth_element(chosen, chosen.begin() + DumpedTask::mostListed, {}, [](const TaskSnapshot* task) {
                return std::pair(task->inStateSince, task->number);
            });
            chosen.resize(DumpedTask::mostListed);
        }
        for (const TaskSnapshot* task : chosen)
            listed << dumpedTaskOf(executor, *task, now);
    }
    return listed;
}

QList<WaitingGroup> groupWaiting(const QString& executor, std::span<const TaskSnapshot> tasks)
{
    struct Tally {
        qint64 count = 0;
        QStringList names;
        const TaskSnapshot* oldest = nullptr;
    };
    std::map<std::pair<quint32, std::string_view>, Tally> byLine;
    for (const TaskSnapshot& task : tasks) {
        if (task.state != TaskState::Suspended || task.waitingAt.empty())
            continue;
        const std::source_location& where = headlineOf(task);
        Tally& tally = byLine[{where.line(), where.file_name()}];
        ++tally.count;
        if (!tally.oldest || task.age > tally.oldest->age)
            tally.oldest = &task;
        const QStringView name = withoutChunkNumber(task.name);
        if (tally.names.size() < WaitingGroup::mostNames && !tally.names.contains(name))
            tally.names << name.toString();
    }

    QList<WaitingGroup> groups;
    for (const auto& [line, tally] : byLine) {
        const TaskSnapshot& oldest = *tally.oldest;
        WaitingGroup group{executor,    sourceLineOf(headlineOf(oldest)), tally.count, tally.names, oldest.age,
                           oldest.trace};
        group.names.sort();
        std::ranges::transform(oldest.waitingAt, std::back_inserter(group.chain), sourceLineOf);
        groups << group;
    }
    return groups;
}

QList<QueuedGroup> groupQueued(const QString& executor, std::span<const TaskSnapshot> tasks)
{
    // Past this many names, the rest share one group.
    constexpr size_t mostGroups = 200;
    std::map<QStringView, QueuedGroup> byName;
    for (const TaskSnapshot& task : tasks) {
        if (task.state != TaskState::Queued)
            continue;
        const QStringView name = withoutChunkNumber(task.name);
        QueuedGroup& group = byName[byName.size() < mostGroups || byName.contains(name) ? name : QStringView(u"…")];
        ++group.count;
        group.oldest = std::max(group.oldest, task.age);
    }
    QList<QueuedGroup> groups;
    for (const auto& [name, group] : byName)
        groups.append({executor, name.toString(), group.count, group.oldest});
    return groups;
}

} // namespace diwan
