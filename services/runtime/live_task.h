// An executor's record of one task, from its submission to its end. The executor's lock guards it.
#pragma once

#include "services/runtime/call_context.h"
#include "services/runtime/task.h"

#include <vector>

namespace diwan {

class Dispatcher;

enum class TaskState {
    Queued, ///< Ready, with no thread yet.
    Running,
    Suspended, ///< Waiting for a timer, a reply or a commit, and holding no thread.
};

enum class Tasks { All, Running };

/// A task's age, by the state that it was spent in.
struct TaskTimes {
    Duration queued{};
    Duration running{};
    Duration suspended{};

    Duration& in(TaskState state)
    {
        return state == TaskState::Queued ? queued : state == TaskState::Running ? running : suspended;
    }
};

/// A copy of what is known about a task, for a dump.
struct TaskSnapshot {
    QString name;
    quint64 trace = 0; ///< See traceText().
    TaskState state = TaskState::Queued;
    Duration age{};
    qint64 threadId = 0; ///< Of a running task.
    std::vector<std::source_location> waitingAt; ///< Of a suspended task: each co_await, the innermost first.
    QString parent; ///< The name of the task that started it, if a task did.
    qint64 number = 0; ///< No other task of this name and executor has it.
    TaskTimes times;
    Instant inStateSince; ///< The same in two snapshots only if it has not moved.
};

class LiveTask {
public:
    LiveTask(QString name, TaskFrame& root, CallContext context);
    virtual ~LiveTask() = default;
    Q_DISABLE_COPY_MOVE(LiveTask)

    static LiveTask* current(); ///< The task on this thread, if any.
    static LiveTask& running(); ///< The same, where there has to be one.

    [[nodiscard]] const QString& name() const { return m_name; }
    [[nodiscard]] const CallContext& context() const { return m_context; }
    [[nodiscard]] TaskFrame& root() const { return m_root; }

    /// Called by the running task as it suspends. Exactly one wake() follows, from any thread, and may come at once.
    void suspendAt(TaskFrame& frame) { m_resumeAt = &frame; }
    void wake();

    /// For the trace: an error that the task reports by itself, and does not end with.
    void noteError(const std::exception_ptr& error) const;

protected:
    /// The result is in root(), and the executor has let go: this may delete the record.
    virtual void ended() noexcept = 0;

private:
    friend class Dispatcher;
    friend class TracedStep;

    /// On the thread that submits it, whose task is its parent in the trace.
    void openSpan(const QString& executor);
    void finish();
    /// Runs until the task suspends or ends, and says whether it ended.
    bool runSlice(const Clock& clock);
    /// Gives how long it was in the state that it leaves.
    Duration moveTo(TaskState state, Instant now);
    void drop(std::exception_ptr reason);
    [[nodiscard]] TaskSnapshot snapshot(Instant now) const;

    QString m_name;
    QString m_parent;
    TaskFrame& m_root;
    CallContext m_context;
    TaskFrame* m_resumeAt = nullptr; ///< Null until the task has first suspended.
    int m_span = 0; ///< Its own, if its call is recorded.
    int m_innerSpan = 0; ///< The parent of any span that it opens now.

    Dispatcher* m_dispatcher = nullptr;
    size_t m_index = 0; ///< Among the dispatcher's tasks.
    qint64 m_number = 0;
    Instant m_submitted;
    Instant m_inStateSince;
    TaskTimes m_times;
    qint64 m_threadId = 0;
    TaskState m_state = TaskState::Queued;
    bool m_wokenWhileRunning = false;
};

} // namespace diwan
