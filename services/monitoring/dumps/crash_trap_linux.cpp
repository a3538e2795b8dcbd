// The heap may be broken and any lock held, so the handler uses only system calls, the unwinder and static memory.
#include "services/monitoring/dumps/crash_file.h"

#include <QFile>
#include <QFileInfo>

#include <charconv>
#include <csignal>
#include <string_view>

#include <cxxabi.h>
#include <execinfo.h>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <ucontext.h>
#include <unistd.h>

namespace diwan {

namespace {

constexpr std::array fatalSignals{SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGTRAP, SIGABRT};
constexpr size_t mostCrashFrames = 128;
constexpr unsigned secondsToReport = 10;

template <size_t Capacity>
class FixedText {
public:
    void add(std::string_view text)
    {
        const size_t count = std::min(text.size(), Capacity - m_size);
        std::copy_n(text.begin(), count, m_text.begin() + m_size);
        m_size += count;
    }
    void addNumber(quint64 number)
    {
        std::array<char, 16> digits{};
        add({digits.data(), std::to_chars(digits.begin(), digits.end(), number, 16).ptr});
        add(" ");
    }
    /// Only what cannot be taken for the end of a line.
    template <typename Characters>
    void addName(const Characters& name)
    {
        for (const auto character : name) {
            const char plain = character >= ' ' && character <= '~' ? static_cast<char>(character) : '?';
            add({&plain, 1});
        }
        add("\n");
    }
    void clear() { m_size = 0; }
    [[nodiscard]] std::string_view view() const { return {m_text.data(), m_size}; }
    [[nodiscard]] const char* terminated()
    {
        m_text[m_size] = '\0';
        return m_text.data();
    }
    void moveTo(int file)
    {
        std::ignore = write(file, m_text.data(), m_size);
        clear();
    }

private:
    std::array<char, Capacity + 1> m_text{};
    size_t m_size = 0;
};

struct CrashCall {
    quint64 address = 0;
    FixedText<512> line;
};

std::atomic<const char*> crashPath = nullptr;
std::atomic<const char*> thrownType = nullptr;
std::atomic_flag isReportBegun;
std::atomic_flag isReportDone;
std::array<struct sigaction, fatalSignals.size()> earlierActions;
std::terminate_handler earlierTerminate = nullptr;
std::array<CrashCall, mostCrashFrames> crashCalls;
FixedText<65'536> crashReport;

bool isOutOfStack(const siginfo_t& info, [[maybe_unused]] const ucontext_t& context)
{
    constexpr quint64 largestFrame = 65'536;
#if defined(__x86_64__)
    const auto top = static_cast<quint64>(context.uc_mcontext.gregs[REG_RSP]);
#elif defined(__aarch64__)
    const quint64 top = context.uc_mcontext.sp;
#else
    const quint64 top = ~quint64(0);
#endif
    const quint64 fault = reinterpret_cast<quintptr>(info.si_addr);
    return info.si_signo == SIGSEGV && info.si_code > 0 && std::max(top, fault) - std::min(top, fault) < largestFrame;
}

void describeCrash(const siginfo_t& info, const ucontext_t& context)
{
    timespec now{};
    clock_gettime(CLOCK_REALTIME, &now);
    std::array<char, 17> threadName{};
    prctl(PR_GET_NAME, threadName.data());
    crashReport.add("\ncrash ");
    crashReport.addNumber((now.tv_sec * 1000) + (now.tv_nsec / 1'000'000));
    crashReport.addNumber(info.si_signo);
    crashReport.addNumber(isOutOfStack(info, context) ? 1 : 0);
    crashReport.addNumber(gettid());
    crashReport.addName(std::string_view(threadName.data()));
    if (const char* type = thrownType) {
        crashReport.add("thrown ");
        crashReport.addName(std::string_view(type));
    }
}

quint64 hexAt(std::string_view text, size_t position)
{
    quint64 number = 0;
    if (position < text.size())
        std::from_chars(text.data() + position, text.data() + text.size(), number, 16);
    return number;
}

/// Given a line of /proc/self/maps, "START-END rwxp OFFSET DEVICE INODE PATH", describes the calls that lie in it.
void placeCalls(const char* mapping, quint64& moduleStart, std::span<CrashCall> calls)
{
    const std::string_view line(mapping);
    const size_t path = line.find('/');
    if (path == std::string_view::npos)
        return;
    const quint64 start = hexAt(line, 0);
    const quint64 end = hexAt(line, line.find('-') + 1);
    if (hexAt(line, line.find(' ', line.find(' ') + 1) + 1) == 0)
        moduleStart = start;
    for (CrashCall& call : calls) {
        if (call.address < start || call.address >= end)
            continue;
        struct stat file = {};
        stat(mapping + path, &file);
        call.line.addNumber(call.address - moduleStart);
        call.line.addNumber(file.st_size);
        call.line.addNumber(file.st_mtime);
        call.line.add(line.substr(path));
    }
}

// Addresses mean nothing to the next process, so each becomes a file and an offset.
void placeCalls(std::span<CrashCall> calls)
{
    static std::array<char, 4096> chunk;
    static FixedText<1024> line;
    quint64 moduleStart = 0;
    const int maps = open("/proc/self/maps", O_RDONLY | O_CLOEXEC);
    for (ssize_t size = 0; (size = read(maps, chunk.data(), chunk.size())) > 0;) {
        for (const char& character : std::span(chunk.data(), size)) {
            if (character != '\n') {
                line.add({&character, 1});
                continue;
            }
            placeCalls(line.terminated(), moduleStart, calls);
            line.clear();
        }
    }
    close(maps);
}

void describeStack(const void* handlerReturn)
{
    static std::array<void*, mostCrashFrames> addresses;
    std::span frames(addresses.data(), backtrace(addresses.data(), mostCrashFrames));
    if (const auto handler = std::ranges::find(frames, handlerReturn); handler != frames.end())
        frames = {handler + 1, frames.end()};
    const std::span calls(crashCalls.data(), frames.size());
    // All but the interrupted frame hold the address after a call, which may belong to the next line.
    for (size_t index = 0; index < frames.size(); ++index)
        calls[index].address = reinterpret_cast<quintptr>(frames[index]) - (index == 0 ? 0 : 1);
    placeCalls(calls);
    for (CrashCall& call : calls) {
        if (call.line.view().empty())
            call.line.addNumber(call.address);
        crashReport.add("call ");
        crashReport.add(call.line.view());
        crashReport.add("\n");
    }
}

void describeTask()
{
    if (const LiveTask* task = LiveTask::current()) {
        const QStringView name = QStringView(task->name()).left(96);
        crashReport.add("task ");
        crashReport.addNumber(task->context().traceNumber());
        crashReport.addName(std::span(name.utf16(), name.size()));
    }
}

void reportCrash(const siginfo_t& info, const ucontext_t& context, const void* handlerReturn)
{
    const char* path = crashPath;
    const int file = path ? open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK, 0600) : -1;
    if (file < 0)
        return;
    if (lseek(file, 0, SEEK_END) < CrashTrap::mostBytes) {
        describeCrash(info, context);
        crashReport.moveTo(file);
        describeStack(handlerReturn);
        crashReport.moveTo(file);
        describeTask();
        crashReport.moveTo(file);
    }
    close(file);
}

void onFatalSignal(int number, siginfo_t* info, void* context)
{
    if (!isReportBegun.test_and_set()) {
        // A report that hangs must not keep a dead process, and its locks on the book, alive.
        alarm(secondsToReport);
        reportCrash(*info, *static_cast<ucontext_t*>(context), __builtin_return_address(0));
        alarm(0);
        isReportDone.test_and_set();
    }
    // Another thread has crashed first, and the process must last until it has said so.
    constexpr timespec moment{.tv_nsec = 1'000'000};
    while (!isReportDone.test())
        nanosleep(&moment, nullptr);

    for (size_t index = 0; index < fatalSignals.size(); ++index)
        sigaction(fatalSignals[index], &earlierActions[index], nullptr);
    // A fault happens again on return, so that a core dump or a sanitizer sees the real one.
    const bool willRecur = info->si_code > 0 && number != SIGTRAP;
    if (!willRecur)
        raise(number);
}

// Only the exception's type is noted: its message may hold a person's details.
[[noreturn]] void onTerminate()
{
    const std::type_info* type = abi::__cxa_current_exception_type();
    thrownType = type ? type->name() : "";
    if (earlierTerminate)
        earlierTerminate();
    std::abort();
}

void installCrashHandlers()
{
    // The first backtrace() loads the unwinder, which a handler must not be the one to do.
    void* frame = nullptr;
    backtrace(&frame, 1);
    struct sigaction action = {};
    action.sa_sigaction = onFatalSignal;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK;
    sigfillset(&action.sa_mask);
    sigdelset(&action.sa_mask, SIGALRM);
    for (size_t index = 0; index < fatalSignals.size(); ++index)
        sigaction(fatalSignals[index], &action, &earlierActions[index]);
    earlierTerminate = std::set_terminate(onTerminate);
}

} // namespace

CrashTrap::CrashTrap(const QString& path)
    : m_path(QFile::encodeName(QFileInfo(path).absoluteFilePath()))
{
    static std::once_flag installed;
    std::call_once(installed, installCrashHandlers);
    crashPath = m_path.constData();
}

CrashTrap::~CrashTrap()
{
    const char* own = m_path.constData();
    crashPath.compare_exchange_strong(own, nullptr);
}

} // namespace diwan
