#include "services/settings/configuration.h"
#include "tests/support/printers.h"
#include "tests/support/refusals.h"

#include <QFile>
#include <QTemporaryDir>

namespace diwan {
namespace {

using namespace std::chrono_literals;

class ConfigurationTest : public testing::Test {
protected:
    QString fileOf(const QByteArray& toml)
    {
        QFile file(folder.filePath("diwan.toml"));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(toml);
        return file.fileName();
    }

    Configuration load(const QByteArray& toml, const QStringList& overrides = {})
    {
        return Configuration::load({fileOf(toml), overrides});
    }

    QString afterSetting(const QByteArray& toml, const QString& key, const QString& value, bool isQuoted = false)
    {
        SettingsFile file = SettingsFile::read(fileOf(toml));
        file.set(key, value, isQuoted);
        return file.text();
    }

    static QString originOf(const Configuration& configuration, const QString& key)
    {
        for (const SettingValue& each : configuration.list()) {
            if (each.setting.key == key)
                return each.value + u' ' + codeOf(each.origin) + u' ' + QString::number(each.line);
        }
        return {};
    }

    QTemporaryDir folder;
};

TEST_F(ConfigurationTest, TheCommandLineOverridesTheFileWhichOverridesTheDefaults)
{
    const Configuration configuration = load("[sandbox]\nlatency_ms = 20\njitter_ms = 5\n", {"sandbox.latency_ms=30"});
    EXPECT_EQ(configuration.values().sandbox.latencyMs, 30);
    EXPECT_EQ(originOf(configuration, "sandbox.latency_ms"), "30 command-line 0");
    EXPECT_EQ(originOf(configuration, "sandbox.jitter_ms"), "5 file 3");
    EXPECT_EQ(originOf(configuration, "zakat.oldest_price_days"), "7 default 0");
}

TEST_F(ConfigurationTest, EachKindOfValueReachesItsTypedPlace)
{
    const Settings values = load("caches.nisab = 'maximumSize=9'\nlog.level = 'debug'\n"
                                 "executors.external_api.queue = 20_000\n"
                                 "[services.mail]\nretry = { wait = '250ms', multiplier = 1.5 }\n")
                                .values();
    EXPECT_EQ(values.caches["nisab"].maximumSize, 9);
    EXPECT_EQ(values.log.level, LogLevel::Debug);
    EXPECT_EQ(values.executors["externalApi"].queue, 20'000);
    EXPECT_EQ(values.services["mail"].retry.wait, 250ms);
    EXPECT_EQ(values.services["mail"].retry.multiplier, 1.5);
    EXPECT_EQ(values.services["sms"].retry.wait, 1s);
}

TEST_F(ConfigurationTest, EveryDefaultIsAllowedAndNoTwoSettingsShareAKeyOrAPlace)
{
    const QList<Setting> table = settingsTable();
    for (const Setting& setting : table) {
        Settings settings = Settings::defaults();
        EXPECT_NO_THROW(setting.write(settings, setting.read(settings))) << setting.key.toStdString();
        EXPECT_EQ(std::ranges::count(table, setting.key, &Setting::key), 1);
        if (setting.kind != Setting::Kind::Number)
            continue;
        const int value = setting.read(settings).toInt();
        setting.write(settings, QString::number(value == 100 ? 99 : value + 1));
        const auto hasMoved = [&, defaults = Settings::defaults()](const Setting& each) {
            return each.read(settings) != each.read(defaults);
        };
        EXPECT_EQ(std::ranges::count_if(table, hasMoved), 1) << setting.key.toStdString();
    }
}

TEST_F(ConfigurationTest, AllErrorsComeTogetherWithTheirKeyAndLine)
{
    const Error error = errorOf([this] {
        load("colour = 'secret'\nzakat.oldest_price_days = 1.5\n\n[services.sms]\ntime_limit = 30\nbulkhead = true\n"
             "[executors.cpu]\nmax_threads = 2\ncore_threads = 3\n",
             {"sandbox.failure_percent=101"});
    });
    const QStringList lines = error.message().split(u'\n');
    EXPECT_THAT(lines, testing::ElementsAre(
                           mentions("diwan.toml"), testing::AllOf(mentions("colour"), mentions("line 1")),
                           testing::AllOf(mentions("oldest_price_days"), mentions("0 to 366"), mentions("line 2")),
                           testing::AllOf(mentions("services.sms.time_limit"), mentions("line 5")),
                           testing::AllOf(mentions("services.sms.bulkhead"), mentions("line 6")),
                           testing::AllOf(mentions("failure_percent"), mentions("0 to 100")),
                           testing::AllOf(mentions("core threads (3)"), mentions("line 8"))));
    EXPECT_THAT(error.message(), testing::Not(mentions("secret")));
}

TEST_F(ConfigurationTest, AMisspeltOrMisplacedKeyGetsASuggestion)
{
    const auto refusalFor = [this](const QString& key) { return refusalOf([&] { load("", {key + "=1"}); }); };
    for (const char* key : {"sandbox.latency", "sandbx.latency_ms", "latency_ms", "log.sandbox.latency_ms"})
        EXPECT_THAT(refusalFor(QString::fromLatin1(key)), mentions("Did you mean sandbox.latency_ms?")) << key;
    EXPECT_THAT(refusalFor("mail.retry.atempts"), mentions("services.mail.retry.attempts?"));
    EXPECT_THAT(refusalFor("executors.externalApi.queue"), mentions("executors.external_api.queue?"));
    EXPECT_THAT(refusalOf([this] { load("'log.files' = 3"); }), mentions("Did you mean log.files?"));
    EXPECT_THAT(refusalFor("colour"), testing::Not(mentions("Did you mean")));
}

TEST_F(ConfigurationTest, AFileThatCannotBeReadIsNamedWithItsLine)
{
    EXPECT_THAT(refusalOf([this] { load("[sandbox]\nlatency_ms 20\n"); }), mentions("line 2"));
    EXPECT_THAT(refusalOf([this] { load(QByteArray(70'000, '#')); }), mentions("64 KiB"));
    EXPECT_THAT(refusalOf([] { Configuration::load({"no-such.toml"}); }), mentions("no-such.toml"));
}

TEST_F(ConfigurationTest, AnEditKeepsCommentsLayoutAndLineEnds)
{
    EXPECT_EQ(afterSetting("# زكاة\r\n[a]\r\nb   = 10  # why\r\n", "a.b", "7"), "# زكاة\r\n[a]\r\nb   = 7  # why\r\n");
    EXPECT_EQ(afterSetting("a = { c = '😀', b = 1 }", "a.b", "2"), "a = { c = '😀', b = 2 }");
    EXPECT_EQ(afterSetting("[a]\nb = 'x' # y\n", "a.b", R"(C:\"z")", true), R"([a])"
                                                                            "\n"
                                                                            R"(b = "C:\\\"z\"" # y)"
                                                                            "\n");
}

TEST_F(ConfigurationTest, ANewKeyGoesWhereverTomlAllowsIt)
{
    EXPECT_EQ(afterSetting("", "a.b.c", "1"), "[a.b]\nc = 1\n");
    EXPECT_EQ(afterSetting("[a.b] # x\nd = 2\n[e]", "a.b.c", "1"), "[a.b] # x\nc = 1\nd = 2\n[e]\n");
    EXPECT_EQ(afterSetting("[a]\nb.d = 2\n", "a.b.c", "1"), "[a]\nb.c = 1\nb.d = 2\n");
    EXPECT_EQ(afterSetting("a.d = 2\n", "a.c", "1"), "a.c = 1\na.d = 2\n");
    EXPECT_THAT(refusalOf([this] { afterSetting("a = { d = 2 }", "a.c", "1"); }), mentions("by hand"));
}

TEST_F(ConfigurationTest, RemovingAKeyNeverTakesAnotherWithIt)
{
    SettingsFile file = SettingsFile::read(fileOf("e = { f = 1, g = 2 }\n[a]\nb = 1 # why\nc = 2"));
    file.remove("a.c");
    EXPECT_EQ(file.text(), "e = { f = 1, g = 2 }\n[a]\nb = 1 # why\n");
    file.remove("a.b");
    EXPECT_EQ(file.text(), "e = { f = 1, g = 2 }\n[a]\n# why\n");
    EXPECT_THAT(refusalOf([&] { file.remove("e.f"); }), mentions("by hand"));
}

} // namespace
} // namespace diwan
