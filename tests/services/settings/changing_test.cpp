#include "services/oversight/policy_service.h"
#include "services/settings/settings_service.h"
#include "services/zakat/assessment_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

class ChangingSettingsTest : public BookTest {
protected:
    bool usesAWeekOldPrice()
    {
        run(services().prices.set({"gold", "100", "USD", "gram", "2026-06-08"}));
        return !run(services().prices.usableToday(Currency::parse("USD"))).isEmpty();
    }

    void openWith(const QString& toml, const QStringList& overrides = {})
    {
        file = writeFile("diwan.toml", toml);
        institution.emplace(path, Configuration::load({file, overrides}, settings), clock, Surroundings{outside});
    }

    void change(const QString& key, const std::optional<QString>& value)
    {
        run(services().settings.change({{key, value}}));
    }

    [[nodiscard]] QString saved() const { return SettingsFile::read(file).text(); }
    [[nodiscard]] QStringList audited() const
    {
        return rowsOf("SELECT outcome, arguments FROM audit_entry WHERE operation = 'settings.change' ORDER BY id");
    }

    QString file;
};

TEST_F(ChangingSettingsTest, AChangeTakesEffectAtOnceAndIsAuditedAndSaved)
{
    openWith("# Ours\n");
    std::atomic<int> events = 0;
    const auto listening =
        services().events.subscribe<SettingsChanged>([&events](const SettingsChanged&) { ++events; });
    run(services().settings.change({{"executors.io.core_threads", "9"},
                                    {"executors.io.max_threads", "12"},
                                    {"executors.io.queue", "50000"},
                                    {"caches.nisab", "maximumSize=7"},
                                    {"services.sms.time_limit", "5000ms"}}));

    const ExecutorOptions io = services().runtime.io.options();
    EXPECT_EQ(std::tuple(io.threads.core, io.threads.max, io.queueCapacity), std::tuple(9, 12, 50'000));
    const PolicyReport report = services().policies.report();
    EXPECT_EQ(report.caches[0].spec.maximumSize, 7);
    EXPECT_EQ(report.services.last().options.timeLimit, std::chrono::seconds(5));
    EXPECT_EQ(events, 1);
    EXPECT_THAT(audited(), AllOf(testing::SizeIs(5),
                                 Contains(uR"(success|{"from":"30s","key":"services.sms.time_limit","to":"5s"})")));
    EXPECT_THAT(saved(), AllOf(mentions("# Ours"), mentions("[services.sms]\ntime_limit = \"5s\"")));
    EXPECT_EQ(Configuration::load({file}).values().executors["io"].threads.max, 12);
}

TEST_F(ChangingSettingsTest, OneBadValueRefusesTheWholeChangeAndIsAudited)
{
    openWith("");
    const Error error = errorFrom(
        services().settings.change({{"caches.nisab", "maximumSize=7"}, {"executors.cpu.core_threads", "1000"}}));
    EXPECT_THAT(fieldsOf(error), ElementsAre(u"executors.cpu.core_threads"));
    EXPECT_EQ(services().policies.report().caches[0].spec.maximumSize, 500);
    EXPECT_EQ(saved(), "");
    EXPECT_THAT(audited(), ElementsAre(mentions("error|")));
}

TEST_F(ChangingSettingsTest, PuttingTheDefaultBackTakesTheKeyOutOfTheFile)
{
    openWith("[zakat]\noldest_price_days = 3\n[sandbox]\njitter_ms = 1\n");
    change("zakat.oldest_price_days", std::nullopt);
    EXPECT_EQ(saved(), "[zakat]\n[sandbox]\njitter_ms = 1\n");
    EXPECT_TRUE(usesAWeekOldPrice());
    const QList<SettingValue> list = run(services().settings.show()).list();
    EXPECT_EQ(std::ranges::find(list, Origin::File, &SettingValue::origin)->line, 3);
}

TEST_F(ChangingSettingsTest, AChangeThatOnlyTheCommandLineMakesValidIsNotSavedToBreakTheNextStart)
{
    openWith("", {"executors.io.max_threads=100"});
    EXPECT_THAT(refusalOf([this] { change("executors.io.core_threads", "99"); }), mentions("most threads"));
    EXPECT_EQ(saved(), "");
}

TEST_F(ChangingSettingsTest, AnEditMadeByHandMeanwhileIsKept)
{
    openWith("");
    writeFile("diwan.toml", "log.files = 3\n");
    change("sandbox.jitter_ms", "2");
    EXPECT_EQ(saved(), "log.files = 3\n\n[sandbox]\njitter_ms = 2\n");
}

TEST_F(ChangingSettingsTest, IfTheFileCannotBeSavedNothingChanges)
{
    openWith("");
    ASSERT_TRUE(QFile::remove(file) && QDir().mkdir(file));
    EXPECT_THAT(errorFrom(services().settings.change({{"zakat.oldest_price_days", "1"}})).summary(),
                mentions(file.toStdString()));
    EXPECT_TRUE(usesAWeekOldPrice());
}

TEST_F(ChangingSettingsTest, AShorterAgeOfPricesEvictsTheNisabThatItNoLongerAllows)
{
    run(services().prices.set({"gold", "100", "USD", "gram", "2026-06-10"}));
    run(services().assessments.nisab("USD", {}));
    change("zakat.oldest_price_days", "2");
    EXPECT_EQ(errorFrom(services().assessments.nisab("USD", {})).code(), "no-price");
}

TEST_F(ChangingSettingsTest, ResizingEveryPoolUnderLoadLosesNoDonation)
{
    constexpr int rounds = 12;
    constexpr int giftsInRound = 40;
    std::vector<Started<Receipt>> gifts;
    for (int round = 0; round < rounds; ++round) {
        for (int gift = 0; gift < giftsInRound; ++gift)
            gifts.push_back(start(services().donations.give({.donor = {"Amina"}, .amount = "1", .method = "card"})));
        SettingChanges sizes{{"services.gateway.bulkhead", round % 2 == 0 ? QString("1") : QString("50")}};
        for (const Executor* executor : services().runtime.executors()) {
            for (const char* bound : {".core_threads", ".max_threads"})
                sizes[executorKeyPrefix(executor->name()) + QLatin1String(bound)] =
                    QString::number(2 + (round % 2 * 7));
        }
        run(services().settings.change(sizes));
    }
    for (Started<Receipt>& gift : gifts)
        EXPECT_FALSE(gift.take().isPending());
    EXPECT_EQ(donated(), "480.00 USD");
    EXPECT_EQ(textOf(gateway.taken()), "480.00 USD");
}

} // namespace
} // namespace diwan
