// How long the window's thread is kept from its events, on each page, while a file of donations is collected by card.
#include "app/assembly/institution.h"
#include "app/console/console_books.h"
#include "services/donations/donation_import_service.h"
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

QString writeGifts(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly))
        throw std::runtime_error("The file of gifts could not be written");
    file.write("donor,amount,date\n");
    for (int row = 0; row < rowCount; ++row)
        file.write(
            QString("Donor %1,%2,2024-01-%3\n").arg(row % 500).arg(1 + (row % 90)).arg(10 + (row % 20)).toUtf8());
    return path;
}

/// Milliseconds between the ticks of a 1 ms timer, until the import ends, in rising order.
std::vector<double> gapsDuringImport(const Services& services, const QString& file)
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
    qint64 imported = 0;
    Caller caller(services.runtime.io);
    const auto onDone = [&](const ImportReport& report) {
        imported = report.imported;
        loop.quit();
    };
    caller.call(&loop, services.donationImports.import({.file = {.path = file}, .chargesCards = true}), onDone,
                [&loop](const Error&) { loop.quit(); });
    sinceTick.start();
    tick.start(1);
    loop.exec();
    if (imported != rowCount)
        throw std::runtime_error("The import did not take every row");
    std::ranges::sort(gaps);
    return gaps;
}

void collectByCard(benchmark::State& state, const QString& page)
{
    const QTemporaryDir folder;
    const SystemClock clock;
    const QString file = writeGifts(folder.filePath("gifts.csv"));
    Institution::createBook(folder.filePath("book.diwan"), {"Benchmark", "USD", true}, clock);
    ConsoleBooks books({.overrides = {"sandbox.latency_ms=50"}}, folder.filePath("window.ini"), clock);
    MainWindow window(books, page);
    window.resize(1280, 720);
    window.show();
    window.openBook(folder.filePath("book.diwan"));
    if (!QTest::qWaitFor([&window] { return window.book() != nullptr; }))
        return state.SkipWithError("The book did not open");
    // The page's first paint is not part of the import.
    QTest::qWait(500);

    while (state.KeepRunning()) {
        const std::vector<double> gaps = gapsDuringImport(window.book()->services(), file);
        state.counters["p99_gap_ms"] = gaps.at(gaps.size() * 99 / 100);
        state.counters["longest_gap_ms"] = gaps.back();
    }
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
    benchmark::RunSpecifiedBenchmarks();
    return 0;
}
