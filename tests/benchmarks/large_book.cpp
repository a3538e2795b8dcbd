// The window on a large book, which it changes: large_book BOOK CARDS.csv
// It prints a line for each figure, as "NAME<tab>VALUE", and on standard error each view that is slow to answer.
#include "app/console/console_books.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/donation_service.h"
#include "services/monitoring/samples/process_use.h"
#include "services/runtime/heap_arenas.h"
#include "services/zakat/run_service.h"
#include "ui/shell/main_window.h"
#include "ui/shell/workspace.h"
#include "ui/widgets/caller.h"
#include "ui/widgets/search_field.h"
#include "ui/widgets/table_panel.h"
#include "ui/widgets/theme.h"

#include <QApplication>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTimer>

#include <QLoggingCategory>
#include <iostream>

namespace diwan {
namespace {

using namespace std::chrono_literals;
using Milliseconds = std::chrono::duration<double, std::milli>;

constexpr double slowMs = 100;

void print(const QString& name, double value)
{
    std::cout << name.toStdString() << '\t' << QString::number(value, 'f', 1).toStdString() << '\n' << std::flush;
}

double percentile(std::vector<double> values, size_t percent)
{
    std::ranges::sort(values);
    return values.at((values.size() - 1) * percent / 100);
}

/// Unlike QTest::qWait, it does not wake to poll, and so costs nothing itself.
void letRun(std::chrono::milliseconds time)
{
    QEventLoop loop;
    QTimer::singleShot(time, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

template <typename Widget>
QList<Widget*> inView(const QWidget& root)
{
    QList<Widget*> found;
    for (QWidget* each : root.findChildren<QWidget*>()) {
        if (auto* widget = dynamic_cast<Widget*>(each); widget && widget->isVisible())
            found += widget;
    }
    return found;
}

class LargeBookTrial {
public:
    explicit LargeBookTrial(const QString& book)
    {
        const Instant start = m_clock.now();
        m_window.resize(1280, 720);
        m_window.show();
        m_window.onOpenFailed([](const Error& error) { qFatal("%s", error.what()); });
        m_window.openBook(book);
        while (!m_window.book())
            letRun(1ms);
        print("Window up, with the Overview's figures (ms)", settledSince(start));
    }

    void stayIdle()
    {
        letRun(5s);
        const ProcessUse before = readProcessUse().value_or(ProcessUse());
        letRun(20s);
        const ProcessUse after = readProcessUse().value_or(ProcessUse());
        print("Idle: processor (% of a core)", Milliseconds(after.cpuTime - before.cpuTime) / 20s * 100);
        print("Idle: memory (MB)", double(after.residentBytes) / 1e6);
    }

    void walkEveryView()
    {
        for (const QString& page : Workspace::pageNames()) {
            time("Pages and tabs", page, [&] { workspace().go(page, {}); });
            QTabWidget* tabs = inView<QTabWidget>(m_window).value(0);
            tryTables(page);
            for (int index = 1; tabs && index < tabs->count(); ++index) {
                const QString place = page + u'/' + tabs->tabText(index);
                time("Pages and tabs", place, [&] { tabs->setCurrentIndex(index); });
                tryTables(place);
            }
            if (tabs)
                tabs->setCurrentIndex(0);
        }
        for (const auto& [kind, times] : m_times) {
            print(kind + ": tried", double(times.size()));
            print(kind + ": over 100 ms", double(std::ranges::count_if(times, [](double ms) { return ms > slowMs; })));
            print(kind + ": median (ms)", percentile(times, 50));
            print(kind + ": slowest (ms)", percentile(times, 100));
        }
        print("Memory after every view (MB)", double(readProcessUse().value_or(ProcessUse()).residentBytes) / 1e6);
    }

    void importCards(const QString& file)
    {
        workspace().go("donations", {});
        settledSince(m_clock.now());
        const ImportReport report = withStallsTimed(
            "an import", services().donationImports.import({.file = {.path = file}, .chargesCards = true}));
        if (report.imported != report.layout.rows)
            throw std::runtime_error("The import did not take every row");
    }

    void runZakatBesideGifts()
    {
        workspace().go("zakat", {});
        settledSince(m_clock.now());
        std::vector<double> latencies;
        std::jthread teller([&](const std::stop_token& stop) {
            while (!stop.stop_requested()) {
                std::this_thread::sleep_for(3ms);
                const bool isDuringRun = !services().jobs.running().empty();
                const Instant start = m_clock.now();
                services().runtime.io.blockingRun("gift",
                                                  services().donations.give({.donor = {"Amina"}, .amount = "5"}));
                if (isDuringRun)
                    latencies.push_back(Milliseconds(m_clock.now() - start).count());
            }
        });
        withStallsTimed("a run", runZakatThrice(&services()));
        teller = {};
        print("A gift during a run: median (ms)", percentile(latencies, 50));
        print("A gift during a run: 99th percentile (ms)", percentile(latencies, 99));
    }

private:
    static Task<int> runZakatThrice(const Services* services)
    {
        for (int count = 0; count < 3; ++count)
            co_await services->runs.run({});
        co_return 3;
    }

    [[nodiscard]] const Services& services() const { return m_window.book()->services(); }
    [[nodiscard]] Workspace& workspace() const { return *inView<Workspace>(m_window).at(0); }

    /// Until the last read has been answered and shown. It takes 30 ms of quiet for the end.
    double settledSince(Instant start)
    {
        const auto isBusy = [](Executor& executor) {
            return executor.meters().active.value() + executor.meters().queued.value() > 0;
        };
        Runtime& runtime = services().runtime;
        Instant settled = m_clock.now();
        for (bool wasBusy = true; wasBusy || m_clock.now() - settled < 30ms;) {
            const Instant before = m_clock.now();
            letRun(1ms);
            const bool isAtWork = isBusy(runtime.database) || isBusy(runtime.io) || m_clock.now() - before > 3ms;
            if (std::exchange(wasBusy, isAtWork) || isAtWork)
                settled = m_clock.now();
        }
        return Milliseconds(settled - start).count();
    }

    void time(const QString& kind, const QString& what, const std::function<void()>& action)
    {
        const Instant start = m_clock.now();
        action();
        const double took = m_times[kind].emplace_back(settledSince(start));
        if (took > slowMs)
            std::cerr << "  " << qRound(took) << " ms: " << what.toStdString() << '\n';
    }

    void tryTables(const QString& place)
    {
        for (TablePanel* table : inView<TablePanel>(m_window)) {
            const PageRequest order = table->model().order();
            for (const ColumnHeading& column : table->model().columns()) {
                for (const Qt::SortOrder way : {Qt::AscendingOrder, Qt::DescendingOrder}) {
                    if (!column.sortKey.isEmpty())
                        time("Sorts", place + ", sorted by " + column.sortKey,
                             [&] { table->sortBy(column.sortKey, way); });
                }
            }
            table->sortBy(order.sortBy, order.descending ? Qt::DescendingOrder : Qt::AscendingOrder);
            settledSince(m_clock.now());
        }
        for (SearchField* field : inView<SearchField>(m_window)) {
            // A common name, a rare one, and one that nobody has.
            for (const QString& text : QStringList{"Amina", "Salih 4242", "Zzyzx", ""})
                time("Searches", place + ", searched for '" + text + u'\'', [&] { field->search(text); });
        }
    }

    /// By the gaps between the ticks of a 1 ms timer, until the work ends and for a second after.
    template <typename T>
    T withStallsTimed(const QString& during, Task<T> work)
    {
        QEventLoop loop;
        Duration longest{};
        Instant last = m_clock.now();
        QTimer tick;
        tick.setTimerType(Qt::PreciseTimer);
        tick.callOnTimeout(&loop,
                           [&] { longest = std::max(longest, m_clock.now() - std::exchange(last, m_clock.now())); });
        tick.start(1);
        T result{};
        Caller caller(services().runtime.io);
        const auto onDone = [&](T value) {
            result = std::move(value);
            QTimer::singleShot(1s, &loop, &QEventLoop::quit);
        };
        caller.call(&loop, std::move(work), onDone, [](const Error& error) { qFatal("%s", error.what()); });
        loop.exec();
        print("Longest stall of the window during " + during + " (ms)", Milliseconds(longest).count());
        return result;
    }

    QTemporaryDir m_folder;
    SystemClock m_clock;
    ConsoleBooks m_books{
        {.overrides = {"sandbox.latency_ms=50", "backups.keep=0"}}, m_folder.filePath("window.ini"), m_clock};
    MainWindow m_window{m_books, "overview"};
    std::map<QString, std::vector<double>> m_times;
};

} // namespace
} // namespace diwan

int main(int argc, char** argv)
{
    diwan::limitHeapArenas();
    const QApplication application(argc, argv);
    QLoggingCategory::setFilterRules("diwan.*=false");
    diwan::Theme::apply(diwan::Theme::Mode::Light);
    const QStringList arguments = QCoreApplication::arguments();
    try {
        if (arguments.size() != 3)
            throw std::runtime_error("Usage: large_book BOOK CARDS.csv");
        diwan::LargeBookTrial trial(arguments[1]);
        trial.stayIdle();
        trial.walkEveryView();
        trial.importCards(arguments[2]);
        trial.runZakatBesideGifts();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return 0;
}
