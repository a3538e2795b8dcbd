#include "app/settings/settings.h"
#include "tests/support/refusals.h"

#include <QTemporaryFile>

namespace diwan {
namespace {

Settings settingsFrom(const QByteArray& toml, const QStringList& overrides = {})
{
    QTemporaryFile file;
    EXPECT_TRUE(file.open());
    file.write(toml);
    file.flush();
    return Settings().with({file.fileName(), overrides});
}

TEST(SettingsTest, TheCommandLineOverridesTheFileWhichOverridesTheDefaults)
{
    const Settings settings = settingsFrom("[sandbox]\nlatency_ms = 20\njitter_ms = 5\n", {"sandbox.latency_ms=30"});
    EXPECT_EQ(settings.sandboxLatencyMs, 30);
    EXPECT_EQ(settings.sandboxJitterMs, 5);
    EXPECT_EQ(settings.oldestPriceDays, 7);
}

TEST(SettingsTest, UnknownKeysAndBadValuesAreRefusedTogether)
{
    const Error error =
        errorOf([] { settingsFrom("colour = 1\nzakat.oldest_price_days = 1.5\n", {"sandbox.failure_percent=101"}); });
    EXPECT_EQ(error.violations().size(), 3);
    EXPECT_THAT(error.message(), testing::AllOf(mentions("colour"), mentions("0 to 366"), mentions("0 to 100")));
}

TEST(SettingsTest, AFileThatCannotBeReadIsNamedWithItsLine)
{
    EXPECT_THAT(refusalOf([] { settingsFrom("[sandbox]\nlatency_ms 20\n"); }), mentions("line 2"));
    EXPECT_THAT(refusalOf([] { std::ignore = Settings().with({"no-such.toml"}); }), mentions("no-such.toml"));
}

} // namespace
} // namespace diwan
