#include "services/policies/duration_text.h"
#include "tests/support/refusals.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

TEST(DurationTextTest, EachUnitIsReadAndWrittenBack)
{
    const std::vector<std::pair<QString, Duration>> cases{{"0", 0s},    {"250ms", 250ms}, {"90s", 90s},
                                                          {"5m", 5min}, {"2h", 2h},       {"3650d", 3650 * 24h}};
    for (const auto& [text, duration] : cases) {
        EXPECT_EQ(parseDuration(text), duration);
        EXPECT_EQ(durationText(duration), text);
    }
}

TEST(DurationTextTest, TheLargestExactUnitIsWritten)
{
    EXPECT_EQ(durationText(parseDuration(" 120s ")), "2m");
    EXPECT_EQ(durationText(1500ms + 7us), "1500ms");
}

TEST(DurationTextTest, AnythingButAWholeNumberAndAUnitIsRefused)
{
    for (const QString& text : QStringList{"", "5", "s", "-5s", "+5s", "1.5s", "5 s", "5S", "5w", "1h30m"})
        EXPECT_THAT(refusalOf([&] { parseDuration(text); }), mentions("whole number and its unit")) << qPrintable(text);
}

TEST(DurationTextTest, ATimeThatCouldOverflowIsRefused)
{
    for (const QString& text : QStringList{"3651d", "9223372036854775807ms", "99999999999999999999999s"})
        EXPECT_THAT(refusalOf([&] { parseDuration(text); }), mentions("at most 3650d")) << qPrintable(text);
}

} // namespace
} // namespace diwan
