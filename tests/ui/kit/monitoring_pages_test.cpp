#include "tests/services/monitoring/history/history_fixture.h"
#include "tests/support/window_driver.h"
#include "ui/executors/executor_strip.h"
#include "ui/executors/executors_panel.h"
#include "ui/executors/marker_lane.h"

#include <QFile>
#include <QImage>
#include <QMenu>
#include <QTest>

namespace diwan {

namespace {

using namespace std::chrono_literals;

/// What a window of 1280 × 720 leaves for a tab.
constexpr QSize tabRoom(1012, 500);

class MonitoringPagesTest : public HistoryFixture {
protected:
    void jam(Executor& executor, int queued)
    {
        const int threads = executor.options().threads.core;
        for (int task = 0; task < threads + queued; ++task)
            start(executor, "stuck.task", holdThread());
        ASSERT_TRUE(gate.isReachedBy(threads));
    }

    void showPanel()
    {
        const auto open = [this](const Marker& marker) {
            opened += marker;
            return true;
        };
        caller.emplace(process->monitor);
        page.emplace(ExecutorsPanel::Links{sampler, process->history, *caller, news, {}, open});
        window.emplace(*page);
        window->show(tabRoom);
        ASSERT_TRUE(eventuallyOnScreen([&] { return !chart("cpu").notes().gapText.isEmpty(); }));
    }

    [[nodiscard]] TimeChart& chart(const QString& name) const { return window->find<TimeChart>(name + "Chart"); }

    [[nodiscard]] qint64 highestOn(const QString& name, qsizetype series) const
    {
        const QList<ChartPoint>& points = chart(name).points(series);
        return points.isEmpty() ? -1 : std::ranges::max(points, {}, &ChartPoint::value).value;
    }

    /// The charts have been read again once their first gap begins there.
    [[nodiscard]] bool beginsAt(const QDateTime& from) const
    {
        return eventuallyOnScreen([&] { return chart("cpu").notes().gaps.value(0).first == from.toMSecsSinceEpoch(); });
    }

    /// Whether the chart has the colour of the queue in the upper half of its plot.
    [[nodiscard]] bool drawsHighQueue(const QString& name) const
    {
        const QImage image = chart(name).grab().toImage();
        for (int y = space::large; y < image.height() / 2; ++y) {
            for (int x = 0; x < image.width(); ++x) {
                const QColor color = image.pixelColor(x, y);
                if (qAbs(color.hue() - Theme::current().color(SeriesColor::Purple).hue()) < 10
                    && color.saturation() > 60)
                    return true;
            }
        }
        return false;
    }

    void keepAlert(const QString& key)
    {
        process->file.keep({.kind = RecordKind::Alert,
                            .key = key,
                            .at = clock.wallTime(),
                            .title = "Calculation & <b>more</b> is stalled",
                            .facts = {{"dump", "dump-of-" + key}, {"message", "Nothing is lost."}}});
        process->run(process->file.flush());
    }

    Banner news;
    QList<Marker> opened;
    std::optional<Caller> caller;
    std::optional<ExecutorsPanel> page;
    std::optional<WindowDriver> window;
};

TEST_F(MonitoringPagesTest, AllChartsFitASmallWindowAndEveryControlIsNamed)
{
    showPanel();
    for (const Executor* executor : runtime.executors()) {
        const QWidget& card = chart(executor->name());
        EXPECT_GE(card.height(), 110);
        EXPECT_TRUE(page->rect().contains(card.mapTo(&*page, card.rect().bottomRight())));
    }
    EXPECT_THAT(window->find<Banner>("verdict").text(), mentions("Keeping up"));
    for (const QString& name : QStringList{"", "cpu", "process"}) {
        page->openExecutor(name);
        EXPECT_EQ(page->size(), tabRoom);
        EXPECT_EQ(window->unnamedControls(), QStringList());
    }
}

TEST_F(MonitoringPagesTest, AStuckExecutorShowsInItsChartItsCardAndTheVerdict)
{
    jam(runtime.cpu, 7);
    pass(6s);
    showPanel();
    EXPECT_EQ(chart("cpu").points(0).last().value, 2);
    EXPECT_EQ(chart("cpu").points(1).last().value, 2);
    EXPECT_EQ(chart("cpu").points(2).last().value, 7);
    EXPECT_EQ(window->text("cpuState"), "Backed up");
    EXPECT_THAT(window->find<Banner>("verdict").text(), mentions("waiting for Calculation"));

    window->click("cpuCard");
    EXPECT_EQ(window->text("queueFigure"), "7 of 100");
    window->click("allExecutors");
    EXPECT_TRUE(window->shows("ioCard"));
}

TEST_F(MonitoringPagesTest, ABurstOfTwentyMillisecondsBetweenTwoSamplesIsDrawn)
{
    pass(2s);
    showPanel();
    window->click("cpuCard");
    EXPECT_FALSE(drawsHighQueue("queue"));

    burstBetweenTwoSamples();
    ASSERT_EQ(sampler.statuses().at(cpuIndex).sample.queued.value, 0);
    pass(2s);
    page->refresh();
    ASSERT_TRUE(eventuallyOnScreen([&] { return highestOn("queue", 0) >= 7; }));
    EXPECT_TRUE(drawsHighQueue("queue"));
    EXPECT_EQ(highestOn("threads", 1), 2);
    EXPECT_EQ(highestOn("timeRunning", 2), 20'000);
    EXPECT_EQ(window->text("finishedFigure"), "9 in all");
}

TEST_F(MonitoringPagesTest, TheBurstIsStillDrawnOnceAgeHasThinnedIt)
{
    const QDateTime burst = clock.wallTime();
    burstBetweenTwoSamples();
    ageByTwoDays();
    showPanel();
    window->click("cpuCard");
    EXPECT_EQ(highestOn("queue", 0), 0);
    window->choose("range", "10080");
    ASSERT_TRUE(eventuallyOnScreen([&] { return highestOn("queue", 0) >= 7; }));
    EXPECT_TRUE(drawsHighQueue("queue"));

    page->showMoment(burst);
    EXPECT_TRUE(eventuallyOnScreen([&] { return window->text("queueFigure").startsWith("Peak"); }));
    EXPECT_GE(highestOn("queue", 0), 7);
}

TEST_F(MonitoringPagesTest, APauseHoldsTheChartsButNotTheVerdict)
{
    pass(10s);
    showPanel();
    const QDateTime paused = clock.wallTime();
    window->click("pause");
    jam(runtime.cpu, 7);
    pass(6s);
    window->choose("range", "15");
    ASSERT_TRUE(beginsAt(paused.addSecs(-900)));
    EXPECT_EQ(highestOn("cpu", 2), 0);
    EXPECT_EQ(window->find<Banner>("verdict").tone(), Tone::Warning);
    window->click("pause");
    EXPECT_TRUE(eventuallyOnScreen([&] { return highestOn("cpu", 2) >= 7; }));
}

TEST_F(MonitoringPagesTest, ScrollingGoesBackByHalvesAndIsLiveAgainAtThePresent)
{
    showPanel();
    window->click("earlier");
    EXPECT_TRUE(beginsAt(clock.wallTime().addSecs(-90)));
    EXPECT_EQ(window->text("pause"), "Go live");
    window->click("later");
    EXPECT_EQ(window->text("pause"), "Pause");

    page->findChild<QAction*>("lastNight")->trigger();
    EXPECT_TRUE(beginsAt(QDateTime(QDate(2026, 6, 15), QTime(8, 0)).addSecs(-12 * qint64{3'600})));
    EXPECT_EQ(window->text("range"), "12 hours");
}

TEST_F(MonitoringPagesTest, PointingAtOneChartReadsThemAll)
{
    jam(runtime.cpu, 7);
    pass(250ms);
    for (int second = 0; second < 60; ++second)
        jump(1s);
    showPanel();
    window->hover("ioChart", chart("io").rect().center());
    EXPECT_EQ(chart("io").hoveredValues(), (QStringList{"0", "0", "0"}));
    EXPECT_EQ(chart("cpu").valuesAtCursor(), (QStringList{"2", "2", "7"}));
    EXPECT_EQ(chart("process").valuesAtCursor().size(), 2);
    window->hover("ioChart", {1, 1});
    EXPECT_TRUE(chart("cpu").valuesAtCursor().isEmpty());
}

TEST_F(MonitoringPagesTest, AMarkerOpensByPointerFromACrowdAndByKeyboard)
{
    jump(20s);
    const QDateTime alone = clock.wallTime();
    keepAlert("alone");
    jump(20s);
    keepAlert("first");
    keepAlert("second");
    jump(5s);
    showPanel();
    auto& lane = window->find<MarkerLane>("markers");
    ASSERT_EQ(lane.markers().size(), 4);

    QTest::mouseClick(&lane, Qt::LeftButton, {}, lane.positionOf(alone));
    QTest::mouseClick(&lane, Qt::LeftButton, {}, lane.positionOf(alone.addSecs(20)));
    auto& menu = window->find<QMenu>("markerMenu");
    EXPECT_THAT(menu.actions().at(1)->text(), mentions("Calculation && <b>more</b>"));
    menu.actions().at(1)->trigger();
    menu.close();

    window->press("markers", Qt::Key_End);
    window->press("markers", Qt::Key_Left);
    EXPECT_THAT(lane.accessibleDescription(), mentions("Nothing is lost."));
    window->press("markers", Qt::Key_Return);
    ASSERT_EQ(opened.size(), 3);
    EXPECT_EQ(opened[0].dump, "dump-of-alone");
    EXPECT_EQ(opened[1].dump, "dump-of-second");
    EXPECT_EQ(opened[2].dump, "dump-of-first");
}

TEST_F(MonitoringPagesTest, TheChartsAreExportedAsAPictureAndAsCsv)
{
    burstBetweenTwoSamples();
    showPanel();
    window->click("cpuCard");
    const auto exports = [&](ExecutorsPanel::ExportFormat format, const QString& name) {
        page->exportTo(format, folder.filePath(name));
        return eventuallyOnScreen([&] { return news.text().contains(name); }) && news.tone() == Tone::Success;
    };
    ASSERT_TRUE(exports(ExecutorsPanel::ExportFormat::Png, "charts.png"));
    EXPECT_GT(QImage(folder.filePath("charts.png")).width(), tabRoom.width());
    ASSERT_TRUE(exports(ExecutorsPanel::ExportFormat::Csv, "charts.csv"));
    QFile csv(folder.filePath("charts.csv"));
    ASSERT_TRUE(csv.open(QIODevice::ReadOnly));
    const QByteArrayList lines = csv.readAll().trimmed().split('\n');
    ASSERT_EQ(lines.size(), 2);
    EXPECT_TRUE(lines.last().contains(",cpu,2,2,2,"));
    EXPECT_FALSE(exports(ExecutorsPanel::ExportFormat::Csv, "no-folder/lost.csv"));
}

TEST_F(MonitoringPagesTest, TheStripSaysWhichExecutorWasClicked)
{
    QString clicked;
    ExecutorStrip strip(sampler, [&](const QString& name) { clicked = name; });
    const WindowDriver driver(strip);
    driver.show();
    driver.click("batchTile");
    EXPECT_EQ(clicked, "batch");
}

} // namespace

} // namespace diwan
