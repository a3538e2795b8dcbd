// What watching costs, with the demo's Executors page open: processor time, the time of a dump, and memory.
#include "app/console/console_books.h"
#include "services/monitoring/dumps/dumps.h"
#include "services/monitoring/samples/process_use.h"
#include "ui/shell/main_window.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QLoggingCategory>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

#include <benchmark/benchmark.h>

#include <ctime>

namespace diwan {

namespace {

using namespace std::chrono_literals;

/// Unlike QTest::qWait, it does not wake to poll, and so costs nothing itself.
void letRun(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

struct OpenDemo {
    OpenDemo()
    {
        window.resize(1280, 720);
        window.show();
        window.openDemo();
        if (!QTest::qWaitFor([this] { return window.book() != nullptr; }, 120'000))
            throw std::runtime_error("The demo did not open");
    }

    QTemporaryDir folder;
    SystemClock clock;
    ConsoleBooks books{{}, folder.filePath("window.ini"), clock};
    MainWindow window{books, "executors"};
};

struct CoreShares {
    double window = 0;
    double process = 0;
};

double secondsUsedByThisThread()
{
    timespec used{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &used);
    return double(used.tv_sec) + (double(used.tv_nsec) / 1e9);
}

/// In percent of one core.
CoreShares sharesOver(std::chrono::seconds time)
{
    const double window = secondsUsedByThisThread();
    const std::clock_t process = std::clock();
    letRun(time);
    const double percentOfTime = 100.0 / double(time.count());
    return {(secondsUsedByThisThread() - window) * percentOfTime,
            double(std::clock() - process) / CLOCKS_PER_SEC * percentOfTime};
}

// With traffic, the process's time is mostly the demo's work. With it paused, all that is left is the watching.
void executorsPage(benchmark::State& state)
{
    OpenDemo demo;
    letRun(60s); // Until the charts are full.
    while (state.KeepRunning()) {
        state.counters["cards_window_%"] = sharesOver(20s).window;
        dynamic_cast<Workspace&>(*demo.window.findChild<QWidget*>("workspace")).go("executors", {{"executor", "io"}});
        state.counters["opened_window_%"] = sharesOver(20s).window;
        demo.window.book()->setTraffic(false);
        letRun(10s);
        state.counters["opened_paused_process_%"] = sharesOver(20s).process;
    }
}

void threadDump(benchmark::State& state)
{
    const OpenDemo demo;
    const Services& services = demo.window.book()->services();
    Caller caller(services.monitor);
    letRun(10s);
    std::vector<double> times;
    while (state.KeepRunning()) {
        QEventLoop loop;
        QElapsedTimer timer;
        timer.start();
        caller.call(
            &loop, services.dumps.take(), [&loop](const ThreadDump&) { loop.quit(); },
            [&loop](const Error&) { loop.exit(1); });
        if (loop.exec() != 0)
            return state.SkipWithError("A dump failed");
        times.push_back(double(timer.nsecsElapsed()) / 1e6);
        state.SetIterationTime(times.back() / 1e3);
        letRun(300ms);
    }
    state.counters["first_ms"] = times.front();
    state.counters["longest_ms"] = std::ranges::max(times);
}

// The mean of each two minutes, since a burst of work takes memory that it then gives back.
void demoMemory(benchmark::State& state)
{
    const OpenDemo demo;
    while (state.KeepRunning()) {
        for (int minute = 2; minute <= 20; minute += 2) {
            constexpr int readings = 120;
            double sum = 0;
            demo.window.book()->setTraffic(true);
            for (int reading = 0; reading < readings; ++reading) {
                letRun(1s);
                sum += double(readProcessUse().value_or(ProcessUse()).residentBytes);
            }
            state.counters[QString("mb_%1").arg(minute, 2, 10, QChar(u'0')).toStdString()] = sum / readings / 1e6;
        }
    }
}

BENCHMARK(executorsPage)->Iterations(1)->Unit(benchmark::kSecond);
BENCHMARK(threadDump)->Iterations(50)->UseManualTime()->Unit(benchmark::kMillisecond);
BENCHMARK(demoMemory)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace

} // namespace diwan

int main(int argc, char** argv)
{
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    QLoggingCategory::setFilterRules("diwan.*.debug=false\ndiwan.*.info=false");
    diwan::Theme::apply(diwan::Theme::Mode::Light);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
