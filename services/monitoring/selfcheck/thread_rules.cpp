#include "services/monitoring/selfcheck/thread_rules.h"

#include "models/errors/text.h"
#include "services/monitoring/alerts/alert_phrases.h"
#include "services/monitoring/dumps/system_threads.h"
#include "services/settings/settings_table.h"

#include <QCoreApplication>
#include <QScopeGuard>
#include <QThreadPool>

#include <algorithm>
#include <thread>

namespace diwan {

namespace {

constexpr QLatin1String globalPoolThread("qt-global-pool");
constexpr Duration longestTurn = std::chrono::seconds(3);

std::array<Executor*, 3> waitingExecutors(Runtime& runtime)
{
    return {&runtime.io, &runtime.database, &runtime.externalApi};
}

/// Those that every look finds. A new thread has yet to name itself, and a busy one sleeps on a lock now and then. That
/// passes in the system's time, whatever the injected clock says.
QStringList lastingBreaches(const std::function<QStringList()>& look)
{
    constexpr int mostLooks = 12;
    QStringList lasting = look();
    for (int looks = 1; looks < mostLooks && !lasting.isEmpty(); ++looks) {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        lasting.removeIf([found = look()](const QString& breach) { return !found.contains(breach); });
    }
    return lasting;
}

QStringList tasksThatWaitWrongly(Runtime& runtime)
{
    QStringList breaches;
    for (Executor* executor : runtime.executors()) {
        for (const TaskSnapshot& task : executor->tasks(Tasks::Running)) {
            if (runtime.clock.now() - task.inStateSince < longestTurn)
                continue;
            if (const std::optional<SystemThread> thread = systemThread(task.threadId); thread && !thread->isRunnable) {
                breaches += Text::tr("The task %1 is waiting, and keeps the thread %2 of “%3” meanwhile.")
                                .arg(task.name, thread->name, executorTitle(executor->name()));
            }
        }
    }
    for (const TaskSnapshot& task : runtime.cpu.tasks()) {
        if (task.state == TaskState::Suspended) {
            breaches += Text::tr("The task %1 waits in “%2”, which is for work that never waits.")
                            .arg(task.name, executorTitle(runtime.cpu.name()));
        }
    }
    return breaches;
}

/// Gives each executor one task more than it can have threads. All get to wait only if waiting frees the thread.
struct WaitingTrial {
    std::array<std::atomic<int>, 3> yetToWait;
    Signal decided;
};

Task<> waitAsTrial(std::shared_ptr<WaitingTrial> trial, size_t executor)
{
    --trial->yetToWait.at(executor);
    if (std::ranges::all_of(trial->yetToWait, [](const std::atomic<int>& tasks) { return tasks == 0; }))
        trial->decided.raise();
    Signal never;
    co_await never.wait();
}

/// Its threads get a name of their own and never leave, so any use of it leaves a witness. This comes before the first
/// window is painted, or the threads that paint it would have no name.
void watchGlobalPool()
{
    QThreadPool::globalInstance()->setObjectName(globalPoolThread);
    QThreadPool::globalInstance()->setExpiryTimeout(-1);
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(watchGlobalPool)

Task<RuleResult> checkWaits(Runtime* runtime)
{
    const std::array executors = waitingExecutors(*runtime);
    const auto trial = std::make_shared<WaitingTrial>();
    std::array<int, 3> tasks{};
    for (size_t index = 0; index < executors.size(); ++index)
        trial->yetToWait.at(index) = tasks.at(index) = executors.at(index)->options().threads.max + 1;

    const CallContext ofTrial = CallContext::begin();
    const auto endTrial = qScopeGuard([&ofTrial] { ofTrial.requestStop(); });
    for (size_t index = 0; index < executors.size(); ++index) {
        for (int task = 0; task < tasks.at(index); ++task)
            executors.at(index)->startAny("self-check.wait", waitAsTrial(trial, index), ofTrial, [](TaskFrame&) {});
    }
    const Timers::Handle giveUp = runtime->timers.after(longestTurn, [trial] { trial->decided.raise(); });
    co_await trial->decided.wait();

    QStringList breaches;
    for (size_t index = 0; index < executors.size(); ++index) {
        if (const int left = trial->yetToWait.at(index); left > 0) {
            breaches +=
                Text::tr("“%1” started only %2 of %3 trial tasks within %4: its threads are held, or it is full.")
                    .arg(executorTitle(executors.at(index)->name()), phrase::count(tasks.at(index) - left),
                         phrase::count(tasks.at(index)), phrase::length(longestTurn));
        }
    }
    breaches += lastingBreaches([runtime] { return tasksThatWaitWrongly(*runtime); });
    const int waited = tasks[0] + tasks[1] + tasks[2];
    co_return judge(ConcurrencyRule::WaitsHoldNoThread, breaches,
                    Text::tr("%1 trial tasks waited at once on at most %2 threads. No task sleeps on a thread, and "
                             "none waits in “%3”.")
                        .arg(phrase::count(waited), phrase::count(waited - std::ssize(executors)),
                             executorTitle(runtime->cpu.name())));
}

RuleResult checkSeparatePools(Runtime& runtime)
{
    const std::vector<PoolThread> calculating = runtime.cpu.threads();
    QStringList breaches;
    qint64 threads = 0;
    for (Executor* executor : waitingExecutors(runtime)) {
        const QString title = executorTitle(executor->name());
        if (executor->options().rejection == RejectionPolicy::CallerRuns)
            breaches +=
                Text::tr("When “%1” is full, its work runs on any sender's thread, even one for CPU.").arg(title);
        for (const PoolThread& thread : executor->threads()) {
            ++threads;
            if (std::ranges::count(calculating, thread.id, &PoolThread::id) > 0)
                breaches += Text::tr("The thread %1 of “%2” is also in the pool for CPU.").arg(thread.name, title);
        }
    }
    return judge(ConcurrencyRule::SeparatePools, breaches,
                 Text::tr("Threads for I/O: %1. For CPU: %2 now, and %3 at most. None is in both, and I/O is never "
                          "handed to a sender's thread.")
                     .arg(phrase::count(threads), phrase::count(std::ssize(calculating)),
                          phrase::count(runtime.cpu.options().threads.max)));
}

RuleResult checkGlobalPool()
{
    QStringList breaches = lastingBreaches([] {
        return QThreadPool::globalInstance()->activeThreadCount() > 0
                   ? QStringList{Text::tr("Work is running on it now, where no chart or limit sees it.")}
                   : QStringList();
    });
    const QList<SystemThread> threads = systemThreads();
    const auto started = std::ranges::count(threads, globalPoolThread, &SystemThread::name);
    const QCoreApplication* application = QCoreApplication::instance();
    const bool qtPaintsWithIt = application && application->inherits("QApplication");
    if (started > 0 && !qtPaintsWithIt)
        breaches += Text::tr("Work has run on it. Threads that it has started: %1.").arg(phrase::count(started));

    const QString evidence =
        threads.isEmpty() ? Text::tr("It has no work now. This system does not show whether it has had any.")
        : started > 0     ? Text::tr("It has no work now. Qt itself borrows it to paint the window, so earlier use "
                                         "tells nothing here.")
                          : Text::tr("It has no work now, and has never started a thread.");
    return judge(ConcurrencyRule::NoGlobalPool, breaches, evidence);
}

RuleResult checkThreadNames()
{
    const QStringList breaches = lastingBreaches([] {
        const QList<SystemThread> threads = systemThreads();
        QStringList found;
        for (const SystemThread& thread : threads) {
            // A thread that is given no name has Qt's default, or that of the older thread which made it.
            const bool isBorrowed = std::ranges::any_of(threads, [&thread](const SystemThread& maker) {
                const bool isMain = maker.id == QCoreApplication::applicationPid();
                return maker.id != thread.id && maker.name == thread.name
                       && (isMain || (maker.name.contains(u"-task-") && maker.id < thread.id));
            });
            if (isBorrowed || thread.name == u"QThread" || thread.name == u"Thread (pooled)") {
                found += Text::tr("Thread %1 has no name of its own, and shows as “%2”.")
                             .arg(QString::number(thread.id), thread.name);
            }
        }
        return found;
    });
    const QList<SystemThread> threads = systemThreads();
    return judge(ConcurrencyRule::NamedThreads, breaches,
                 threads.isEmpty() ? Text::tr("This system does not list a process's threads, so none was looked at.")
                                   : Text::tr("The system lists %1 threads. None has a default or a borrowed name.")
                                         .arg(phrase::count(threads.size())));
}

} // namespace diwan
