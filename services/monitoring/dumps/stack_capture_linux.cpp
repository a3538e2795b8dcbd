// Each thread is sent a real-time signal, and its handler writes the thread's stack and task into a slot.
#include "services/monitoring/dumps/stack_capture.h"

#include "services/monitoring/dumps/symbol_table.h"
#include "services/monitoring/dumps/system_threads.h"
#include "services/runtime/live_task.h"

#include <QHash>

#include <csignal>
#include <thread>

#include <execinfo.h>
#include <unistd.h>

namespace diwan {

namespace {

constexpr size_t mostThreads = 1024;
constexpr size_t mostFrames = 96;
constexpr int mostRetries = 5;
constexpr size_t longestTaskName = 96;

/// Static, because a thread may answer long after the dump has given up on it.
struct Slot {
    static constexpr qint64 unused = 0;
    static constexpr qint64 writing = -1;
    static constexpr qint64 written = -2;

    std::atomic<qint64> state = unused; ///< Or the id of the thread that is to write here.
    std::array<void*, mostFrames> frames{};
    int frameCount = 0;
    void* handlerReturn = nullptr;
    std::array<char16_t, longestTaskName> task{};
    qsizetype taskLength = 0;
    quint64 trace = 0;
};
static_assert(std::atomic<qint64>::is_always_lock_free, "A signal handler may not take a lock.");

std::array<Slot, mostThreads> captureSlots;
std::mutex captureMutex;

int captureSignal()
{
    return SIGRTMIN + 4;
}

// Nothing here allocates or locks. The task cannot end meanwhile, since this thread is the one that runs it.
void answerCapture(int)
{
    const int savedErrno = errno;
    const qint64 self = gettid();
    for (Slot& slot : captureSlots) {
        qint64 expected = self;
        if (slot.state != self || !slot.state.compare_exchange_strong(expected, Slot::writing))
            continue;
        slot.frameCount = backtrace(slot.frames.data(), mostFrames);
        slot.handlerReturn = __builtin_return_address(0);
        const LiveTask* task = LiveTask::current();
        const QStringView name = task ? QStringView(task->name()).left(longestTaskName) : QStringView();
        std::copy_n(name.utf16(), name.size(), slot.task.begin());
        slot.taskLength = name.size();
        slot.trace = task ? task->context().traceNumber() : 0;
        slot.state = Slot::written;
        break;
    }
    errno = savedErrno;
}

bool installHandler()
{
    // The first backtrace() loads the unwinder, which a handler must not be the one to do.
    void* frame = nullptr;
    backtrace(&frame, 1);
    struct sigaction action = {};
    action.sa_handler = answerCapture;
    action.sa_flags = SA_RESTART;
    sigemptyset(&action.sa_mask);
    return sigaction(captureSignal(), &action, nullptr) == 0;
}

bool threadExists(qint64 id)
{
    return tgkill(getpid(), static_cast<pid_t>(id), 0) == 0;
}

struct Request {
    CapturedThread thread;
    Slot* slot = nullptr;
};

void ask(const Request& request)
{
    request.slot->state = request.thread.id;
    tgkill(getpid(), static_cast<pid_t>(request.thread.id), captureSignal());
}

std::vector<Request> askEveryThread(const QList<SystemThread>& threads, bool canSignal)
{
    std::vector<Request> requests;
    auto nextSlot = captureSlots.begin();
    for (const SystemThread& listed : threads) {
        // Again, since the state is to be that of the moment when it is asked.
        const std::optional<SystemThread> thread = systemThread(listed.id);
        if (!thread)
            continue;
        // A thread that was stopped half-way through an earlier answer still owns that slot.
        nextSlot =
            std::find_if(nextSlot, captureSlots.end(), [](const Slot& slot) { return slot.state != Slot::writing; });
        Slot* slot = canSignal && nextSlot != captureSlots.end() ? &*nextSlot++ : nullptr;
        requests.push_back({{thread->id, thread->name, thread->isRunnable}, slot});
        if (slot)
            ask(requests.back());
    }
    return requests;
}

void awaitAnswers(const std::vector<Request>& requests, Instant giveUp)
{
    const auto isSettled = [](const Request& request) {
        return !request.slot || request.slot->state == Slot::written || !threadExists(request.thread.id);
    };
    while (!std::ranges::all_of(requests, isSettled) && std::chrono::steady_clock::now() < giveUp)
        std::this_thread::sleep_for(std::chrono::microseconds(500));
}

// The scheduler tends to switch threads where one task hands over to the next, so on a busy machine a signal finds a
// worker there far more often than its share of the time.
bool askAgainBetweenTasks(std::vector<Request>& requests, const QList<qint64>& workers)
{
    bool hasAsked = false;
    for (Request& request : requests) {
        const bool hasNoTask = request.slot && request.slot->state == Slot::written && request.slot->taskLength == 0;
        if (!hasNoTask || !request.thread.isRunnable || !workers.contains(request.thread.id))
            continue;
        if (const std::optional<SystemThread> thread = systemThread(request.thread.id)) {
            request.thread.isRunnable = thread->isRunnable;
            ask(request);
            hasAsked = true;
        }
    }
    return hasAsked;
}

// Most threads stand where they stood in the last dump. What was found is remembered, and the symbols, which take
// megabytes, are loaded only for a dump that needs them.
QList<StackFrame> knownFramesAt(quint64 address, std::optional<SymbolTable>& symbols)
{
    constexpr qsizetype mostKnown = 2'000;
    static QHash<quint64, QList<StackFrame>> known;
    if (known.size() >= mostKnown)
        known.clear();
    QList<StackFrame>& frames = known[address];
    if (frames.isEmpty())
        frames = (symbols ? *symbols : symbols.emplace()).framesAt(address);
    return frames;
}

void takeAnswer(const Slot& slot, CapturedThread& thread, std::optional<SymbolTable>& symbols)
{
    thread.hasAnswered = true;
    thread.task = QString::fromUtf16(slot.task.data(), slot.taskLength);
    thread.trace = slot.trace;
    std::span frames(slot.frames.data(), slot.frameCount);
    if (const auto handler = std::ranges::find(frames, slot.handlerReturn); handler != frames.end())
        frames = {handler + 1, frames.end()};
    for (void* const& frame : frames) {
        // All but the interrupted frame hold the address after a call, which may belong to the next line.
        const quint64 address = reinterpret_cast<quintptr>(frame) - (&frame == frames.data() ? 0 : 1);
        thread.stack += knownFramesAt(address, symbols);
    }
}

} // namespace

std::optional<QList<CapturedThread>> captureThreads(const QList<qint64>& workers, std::chrono::milliseconds patience)
{
    const std::scoped_lock lock(captureMutex);
    static const bool canSignal = installHandler();
    const QList<SystemThread> listed = systemThreads();
    if (listed.isEmpty())
        return std::nullopt;

    const Instant giveUp = std::chrono::steady_clock::now() + patience;
    std::vector<Request> requests = askEveryThread(listed, canSignal);
    awaitAnswers(requests, giveUp);
    for (int retry = 0;
         retry < mostRetries && std::chrono::steady_clock::now() < giveUp && askAgainBetweenTasks(requests, workers);
         ++retry)
        awaitAnswers(requests, giveUp);

    std::optional<SymbolTable> symbols;
    QList<CapturedThread> threads;
    for (auto& [thread, slot] : requests) {
        qint64 state = thread.id;
        if (slot && !slot->state.compare_exchange_strong(state, Slot::unused) && state == Slot::written)
            takeAnswer(*slot, thread, symbols);
        if (thread.hasAnswered || threadExists(thread.id))
            threads << std::move(thread);
    }
    return threads;
}

} // namespace diwan
