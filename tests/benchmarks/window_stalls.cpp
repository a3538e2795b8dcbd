// How long the window's thread is kept from its events, on each page while a file of donations is collected by card,
// and on the Zakat page during a run over a million accounts.
#include "app/assembly/institution.h"
#include "app/console/console_books.h"
#include "services/donations/donation_import_service.h"
#include "services/zakat/account_service.h"
#include "services/zakat/price_service.h"
#include "services/zakat/run_service.h"
#include "ui/shell/main_window.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QLoggingCategory>
#include <QTemporaryDir>
#include <QTest>

#include <benchmark/benchmark.h>

namespace diwan {

namespace {

constexpr int rowCount = 20'421;

QString writeRows(const QString& path, const QByteArray& header, int count, const std::function<QString(int)>& line)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw std::runtime_error("The file to import could not be written");
    file.write(header + '\n');
    for (int row = 0; row < count; ++row)
        file.write(line(row).toUtf8() + '\n');
    return path;
}

QString writeGifts(const QString& path)
{
    return writeRows(path, "donor,amount,date", rowCount, [](int row) {
        return QString("Donor %1,%2,2024-01-%3").arg(row % 500).arg(1 + (row % 90)).arg(10 + (row % 20));
    });
}

/// Milliseconds between the ticks of a 1 ms timer, until the work ends and for a second after, as the page catches up.
/// `work` gives how many rows it dealt with.
void measureGaps(benchmark::State& state, const Services& services, Task<qint64> work, qint64 expectedRows)
{
    QEventLoop loop;
    std::vector<double> gaps;
    QElapsedTimer sinceTick;
    QTimer tick;
    tick.setTimerType(Qt::PreciseTimer);
    QObject::connect(&tick, &QTimer::timeout, &loop, [&] {
        gaps.push_back(static_cast<double>(sinceTick.nsecsElapsed()) / 1e6);
        sinceTick.start();
    });
    qint64 rows = 0;
    Caller caller(services.runtime.io);
    const auto onDone = [&](qint64 count) {
        rows = count;
        QTimer::singleShot(std::chrono::seconds(1), &loop, &QEventLoop::quit);
    };
    caller.call(&loop, std::move(work), onDone, [&loop](const Error&) { loop.quit(); });
    sinceTick.start();
    tick.start(1);
    loop.exec();
    if (rows != expectedRows)
        throw std::runtime_error("The work did not take every row");
    std::ranges::sort(gaps);
    state.counters["p99_gap_ms"] = gaps.at(gaps.size() * 99 / 100);
    state.counters["longest_gap_ms"] = gaps.back();
}

/// A window on a new sandbox book.
struct OpenConsole {
    explicit OpenConsole(const QString& page)
        : window(books, page)
    {
        Institution::createBook(folder.filePath("book.diwan"), {"Benchmark", "USD", true}, clock);
        window.resize(1280, 720);
        window.show();
        window.openBook(folder.filePath("book.diwan"));
        if (!QTest::qWaitFor([this] { return window.book() != nullptr; }))
            throw std::runtime_error("The book did not open");
        // The page's first paint is not part of the work.
        QTest::qWait(500);
    }

    QTemporaryDir folder;
    SystemClock clock;
    ConsoleBooks books{{.overrides = {"sandbox.latency_ms=50"}}, folder.filePath("window.ini"), clock};
    MainWindow window;
};

Task<qint64> collect(const Services* services, QString file)
{
    co_return (co_await services->donationImports.import({.file = {.path = file}, .chargesCards = true})).imported;
}

void collectByCard(benchmark::State& state, const QString& page)
{
    const OpenConsole console(page);
    const Services& services = console.window.book()->services();
    const QString file = writeGifts(console.folder.filePath("gifts.csv"));
    while (state.KeepRunning())
        measureGaps(state, services, collect(&services, file), rowCount);
}

Task<qint64> assessEveryone(const Services* services)
{
    co_return (co_await services->runs.run({})).assessed;
}

void runZakat(benchmark::State& state)
{
    constexpr int accounts = 1'000'000;
    const OpenConsole console("zakat");
    const Services& services = console.window.book()->services();
    const QString file = writeRows(console.folder.filePath("accounts.csv"), "account,balance,date", accounts,
                                   [](int row) { return QString("A%1,%2,2024-01-10").arg(row).arg(row % 40'000); });
    services.runtime.io.blockingRun("benchmark", services.accounts.import({file}));
    services.runtime.io.blockingRun("benchmark", services.prices.set({"gold", "100", "USD", "gram"}));
    QTest::qWait(500);
    while (state.KeepRunning())
        measureGaps(state, services, assessEveryone(&services), accounts);
}

} // namespace

} // namespace diwan

int main(int argc, char** argv)
{
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    QLoggingCategory::setFilterRules("diwan.jobs.info=false");
    diwan::Theme::apply(diwan::Theme::Mode::Light);
    for (const QString& page : diwan::Workspace::pageNames()) {
        benchmark::RegisterBenchmark(qPrintable(page), diwan::collectByCard, page)
            ->Iterations(1)
            ->Unit(benchmark::kMillisecond);
    }
    benchmark::RegisterBenchmark("zakat_run", diwan::runZakat)->Iterations(1)->Unit(benchmark::kMillisecond);
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
