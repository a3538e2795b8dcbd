#include "tests/support/runtime_fixture.h"
#include "tests/support/window_driver.h"
#include "ui/executors/executor_strip.h"
#include "ui/executors/executors_panel.h"

namespace diwan {

namespace {

using namespace std::chrono_literals;

/// What a window of 1280 × 720 leaves for a tab.
constexpr QSize tabRoom(1012, 500);

class MonitoringPagesTest : public RuntimeTest {
protected:
    void pass(Duration time)
    {
        for (; time > 0s; time -= Sampler::interval) {
            clock.advance(Sampler::interval);
            ASSERT_TRUE(eventually([&] { return sampler.statuses().front().sample.at == clock.now(); }));
        }
    }

    void jam(Executor& executor, int queued)
    {
        const int threads = executor.options().threads.core;
        for (int task = 0; task < threads + queued; ++task)
            start(executor, "stuck.task", holdThread());
        ASSERT_TRUE(gate.isReachedBy(threads));
    }

    Sampler sampler{runtime};
};

TEST_F(MonitoringPagesTest, AllFiveChartsFitASmallWindowAndEveryControlIsNamed)
{
    ExecutorsPanel page(sampler, {});
    const WindowDriver window(page);
    window.show(tabRoom);
    EXPECT_EQ(page.size(), tabRoom);
    for (const Executor* executor : runtime.executors()) {
        const QWidget& chart = window.find(executor->name() + "Chart");
        EXPECT_GE(chart.height(), 110);
        EXPECT_TRUE(page.rect().contains(chart.mapTo(&page, chart.rect().bottomRight())));
    }
    EXPECT_THAT(window.find<Banner>("verdict").text(), mentions("Keeping up"));
    EXPECT_EQ(window.unnamedControls(), QStringList());
}

TEST_F(MonitoringPagesTest, AStuckExecutorShowsInItsChartItsCardAndTheVerdict)
{
    jam(runtime.cpu, 7);
    pass(6s);
    ExecutorsPanel page(sampler, {});
    const WindowDriver window(page);
    window.show(tabRoom);
    const auto& chart = window.find<TimeChart>("cpuChart");
    EXPECT_EQ(chart.points(0).last().value, 2);
    EXPECT_EQ(chart.points(1).last().value, 2);
    EXPECT_EQ(chart.points(2).last().value, 7);
    EXPECT_EQ(window.text("cpuState"), "Backed up");
    EXPECT_THAT(window.find<Banner>("verdict").text(), mentions("waiting for Calculation"));

    window.click("cpuCard");
    EXPECT_EQ(window.text("queueFigure"), "7 now");
    window.click("allExecutors");
    EXPECT_TRUE(window.shows("ioCard"));
}

TEST_F(MonitoringPagesTest, APauseHoldsTheChartsButNotTheVerdict)
{
    ExecutorsPanel page(sampler, {});
    const WindowDriver window(page);
    window.show(tabRoom);
    window.click("pause");
    jam(runtime.cpu, 7);
    pass(6s);
    page.refresh();
    window.choose("range", "15");
    EXPECT_EQ(window.find<TimeChart>("cpuChart").points(2).last().value, 0);
    EXPECT_EQ(window.find<Banner>("verdict").tone(), Tone::Warning);
    window.click("pause");
    EXPECT_GE(window.find<TimeChart>("cpuChart").points(2).last().value, 7);
}

TEST_F(MonitoringPagesTest, TheStripSaysWhichExecutorWasClicked)
{
    QString clicked;
    ExecutorStrip strip(sampler, [&](const QString& name) { clicked = name; });
    const WindowDriver window(strip);
    window.show();
    window.click("batchTile");
    EXPECT_EQ(clicked, "batch");
}

} // namespace

} // namespace diwan
