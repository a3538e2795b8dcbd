#include "services/policies/cache_spec.h"
#include "tests/support/refusals.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

TEST(CacheSpecTest, EveryKeyIsReadAndWrittenBack)
{
    const QString text = "maximumSize=10,expireAfterWrite=5m,expireAfterAccess=1h,refreshAfterWrite=30s,recordStats";
    const CacheSpec expected{10, 5min, 1h, 30s, true};
    EXPECT_EQ(CacheSpec::parse(text), expected);
    EXPECT_EQ(expected.toString(), text);
}

TEST(CacheSpecTest, SpacesAndEmptyOptionsArePassedOver)
{
    EXPECT_EQ(CacheSpec::parse(" recordStats , maximumSize = 0 ,").toString(), "maximumSize=0,recordStats");
}

TEST(CacheSpecTest, ASpecThatGivesNoSizeIsStillBounded)
{
    EXPECT_EQ(CacheSpec::parse("").toString(), "maximumSize=500");
}

TEST(CacheSpecTest, ARefusalNamesTheKeyAtFault)
{
    const std::vector<std::pair<QString, std::string>> cases{
        {"softValues", "no option \"softValues\""},
        {"maximumSize=1,maximumSize=1", "maximumSize is given twice"},
        {"recordStats,recordStats", "recordStats is given twice"},
        {"maximumSize", "maximumSize needs a value"},
        {"expireAfterWrite=", "expireAfterWrite needs a value"},
        {"recordStats=true", "recordStats takes no value"},
        {"maximumSize=-1", "from 0 to 10000000"},
        {"maximumSize=10000001", "from 0 to 10000000"},
        {"maximumSize=1=2", "from 0 to 10000000"},
        {"expireAfterAccess=5", "expireAfterAccess: A length of time"},
        {"refreshAfterWrite=0s", "refreshAfterWrite must be more than 0"},
    };
    for (const auto& [text, reason] : cases)
        EXPECT_THAT(refusalOf([&] { CacheSpec::parse(text); }), mentions(reason));
}

} // namespace
} // namespace diwan
