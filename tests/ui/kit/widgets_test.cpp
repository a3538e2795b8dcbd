#include "tests/support/runtime_fixture.h"
#include "tests/support/window_driver.h"
#include "ui/widgets/bar_chart.h"
#include "ui/widgets/console_page.h"
#include "ui/widgets/job_bar.h"
#include "ui/widgets/painting.h"
#include "ui/widgets/search_field.h"
#include "ui/widgets/sidebar.h"
#include "ui/widgets/stat_tile.h"
#include "ui/widgets/time_chart.h"

#include <QTextDocumentFragment>

namespace diwan {

namespace {

using namespace std::chrono_literals;

int contrastInTenths(const QColor& one, const QColor& other)
{
    const auto luminance = [](const QColor& color) {
        const auto linear = [](float part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return (0.2126 * linear(color.redF())) + (0.7152 * linear(color.greenF())) + (0.0722 * linear(color.blueF()))
               + 0.05;
    };
    return static_cast<int>(10 * std::max(luminance(one), luminance(other))
                            / std::min(luminance(one), luminance(other)));
}

TEST(Theme, TextFieldsAndSeriesHaveTheContrastOfWcagAaInBothModes)
{
    for (const Theme::Mode mode : {Theme::Mode::Dark, Theme::Mode::Light}) {
        Theme::apply(mode);
        const Theme& theme = Theme::current();
        EXPECT_EQ(theme.isDark, mode == Theme::Mode::Dark);
        EXPECT_GE(contrastInTenths(theme.muted, theme.window), 45);
        EXPECT_GE(contrastInTenths(theme.onAccent, theme.accent), 45);
        for (const QColor& ground : {theme.window, theme.surface, theme.hover, theme.selection}) {
            for (const QColor& ink :
                 QList{theme.text, theme.muted, theme.accent} + QList(theme.inks.begin(), theme.inks.end()))
                EXPECT_GE(contrastInTenths(ink, ground), 45) << ink.name().toStdString() << ground.name().toStdString();
        }
        for (const Tone tone : {Tone::Neutral, Tone::Info, Tone::Success, Tone::Warning, Tone::Error})
            EXPECT_GE(contrastInTenths(theme.ink(tone), theme.wash(tone)), 45);
        EXPECT_GE(contrastInTenths(theme.inputBorder, theme.window), 30);
        for (const QColor& mark : QList{theme.inputBorder} + QList(theme.series.begin(), theme.series.end()))
            EXPECT_GE(contrastInTenths(mark, theme.surface), 30) << mark.name().toStdString();
    }
}

TEST(Theme, FollowingTheSystemForgetsAnEarlierChoice)
{
    Theme::apply(Theme::Mode::Dark);
    Theme::apply(Theme::Mode::System);
    EXPECT_FALSE(Theme::current().isDark);
}

TEST(Icons, EachOneDrawsSomething)
{
    for (auto icon = static_cast<int>(Icon::Logo); icon <= static_cast<int>(Icon::Up); ++icon) {
        const QImage image = themedIcon(static_cast<Icon>(icon)).pixmap(24).toImage();
        const std::span bytes(image.constBits(), image.sizeInBytes());
        EXPECT_GT(std::ranges::count_if(bytes, std::identity()), 20) << icon;
    }
}

TEST(PlainText, MarkupInANameIsShownAsTyped)
{
    const QString name = "<b>Ali</b> & <img src=x>";
    EXPECT_EQ(Label(name).textFormat(), Qt::PlainText);
    EXPECT_EQ(QTextDocumentFragment::fromHtml(plainToolTip(name)).toPlainText(), name);
}

TEST(TabularFigures, AmountsWithAsManyDigitsAreEquallyWide)
{
    const QFont font = Theme::font(TextRole::Body);
    EXPECT_EQ(tabularWidth(font, "1,111.11"), tabularWidth(font, "8,000.49"));
}

TEST(ConsolePage, AHiddenPageDoesNoWorkAndABurstOfChangesCostsTwoRefreshes)
{
    struct CountingPage : ConsolePage {
        using ConsolePage::ConsolePage;
        void refresh() override { ++refreshes; }
        int refreshes = 0;
    } page("page", "Page", {});
    page.markStale();
    EXPECT_EQ(page.refreshes, 0);
    page.show();
    for (int change = 0; change < 100; ++change)
        page.markStale();
    EXPECT_EQ(page.refreshes, 2);
    EXPECT_TRUE(eventuallyOnScreen([&] { return page.refreshes == 3; }));
}

TEST(SearchField, SearchesOnceAfterTheTypingAndEscapeClearsIt)
{
    QStringList searches;
    SearchField field("search", "Search", [&](const QString& text) { searches << text; });
    const WindowDriver window(field);
    window.show();
    window.type("search", "omar ");
    ASSERT_TRUE(eventuallyOnScreen([&] { return !searches.isEmpty(); }));
    window.press("search", Qt::Key_Escape);
    EXPECT_EQ(searches, QStringList({"omar", ""}));
}

TEST(StatTile, OpensByPointerSpaceOrEnter)
{
    int opened = 0;
    StatTile tile("tile", "Due");
    tile.onClicked([&] { ++opened; });
    const WindowDriver window(tile);
    window.show();
    window.click("tile");
    window.press("tile", Qt::Key_Space);
    window.press("tile", Qt::Key_Return);
    EXPECT_EQ(opened, 3);
}

TEST(Sidebar, TheArrowKeysMoveThroughItsSections)
{
    Sidebar sidebar;
    sidebar.addEntry("overview", "Overview", Icon::Overview);
    sidebar.addSection("Operations");
    sidebar.addEntry("zakat", "Zakat", Icon::Zakat);
    const WindowDriver window(sidebar);
    window.show();
    ASSERT_TRUE(eventuallyOnScreen([&] { return sidebar.isActiveWindow(); }));
    window.click("overviewEntry");
    window.press("overviewEntry", Qt::Key_Down);
    EXPECT_EQ(sidebar.current(), "zakat");
}

class JobBarTest : public RuntimeTest {
protected:
    void TearDown() override { runtime.shutDown(); }

    Task<> longJob()
    {
        JobBoard::Job job(board, "Import");
        job.beginStage("Reading", 4000);
        job.advance(1000);
        co_await runtime.timers.sleep(1h);
    }

    JobBoard board{clock};
};

TEST_F(JobBarTest, ShowsAJobsProgressAndCancelsIt)
{
    start(runtime.batch, "import", longJob());
    ASSERT_TRUE(reaches(runtime.batch.meters().suspended, 1));
    JobBar bar(board);
    const WindowDriver window(bar);
    window.show();
    EXPECT_THAT(window.text("job1Detail"), mentions("Reading · 1,000 of 4,000"));
    window.click("job1Cancel");
    EXPECT_THAT(eventsOnceThereAre(1), testing::ElementsAre("import cancelled"));
    EXPECT_TRUE(eventuallyOnScreen([&] { return !window.shows("job1Title"); }));
}

TEST(Charts, ALongLineIsThinnedWithoutLosingItsOneSpike)
{
    QList<ChartPoint> points;
    for (qint64 second = 0; second < 3600; ++second)
        points.append({second * 1000, second == 1234 ? 9000 : 2});
    TimeChart chart("chart", "Chart", {.series = {{"Queued"}}});
    chart.setPoints({points}, QDateTime::fromMSecsSinceEpoch(0), QDateTime::fromMSecsSinceEpoch(3'600'000));
    EXPECT_LE(chart.points(0).size(), TimeChart::mostPoints);
    EXPECT_TRUE(chart.points(0).contains(ChartPoint{1'234'000, 9000}));

    const WindowDriver window(chart);
    window.show({600, 300});
    window.hover("chart", {500, 100});
    EXPECT_EQ(chart.hoveredValues(), QStringList{"2"});
}

TEST(Charts, AnAxisHasWholeRoundSteps)
{
    const auto partsOf = [](ValueScale scale) { return std::tuple(scale.low, scale.high, scale.step); };
    EXPECT_EQ(partsOf(ValueScale::covering(0, 0, 4)), std::tuple(0, 1, 1));
    EXPECT_EQ(partsOf(ValueScale::covering(0, 137, 4)), std::tuple(0, 150, 50));
    EXPECT_EQ(partsOf(ValueScale::covering(-30, 70, 3)), std::tuple(-50, 100, 50));
    EXPECT_EQ(partsOf(ValueScale::covering(7410, 7690, 3)), std::tuple(7400, 7700, 100));
    EXPECT_EQ(ValueScale::covering(0, 300, 1).stepOn({0, 5, 5}), 400);
}

TEST(Charts, BarsAreDrawnInTheirSeriesColourAndFollowTheTheme)
{
    BarChart chart("bars", "Bars", {.series = {{"Given"}}});
    WindowDriver(chart).show({400, 300});
    chart.setBars({"Today"}, {{10}});
    for (const Theme::Mode mode : {Theme::Mode::Dark, Theme::Mode::Light}) {
        Theme::apply(mode);
        EXPECT_TRUE(eventuallyOnScreen(
            [&] { return chart.grab().toImage().pixelColor(200, 200) == Theme::current().color(SeriesColor::Green); }));
    }
}

} // namespace

} // namespace diwan
