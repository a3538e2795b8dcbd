#include "models/keys/codes.h"
#include "models/keys/id.h"
#include "tests/support/refusals.h"

namespace diwan {

enum class SampleGrain { Wheat, PearlBarley };

template <>
inline constexpr std::array codes<SampleGrain>{"wheat", "pearl-barley"};

namespace {

static_assert(!std::is_convertible_v<PartyId, DonationId> && !std::is_convertible_v<qint64, PartyId>);

TEST(CodesTest, AValueIsReadFromItsWordInAnyCase)
{
    EXPECT_EQ(codeOf(SampleGrain::PearlBarley), "pearl-barley");
    EXPECT_EQ(parseCode<SampleGrain>("Pearl-BARLEY"), SampleGrain::PearlBarley);
}

TEST(CodesTest, AnotherWordIsRefusedWithTheChoices)
{
    EXPECT_THAT(refusalOf([] { parseCodeOrDefault<SampleGrain>("rice"); }), mentions("wheat, pearl-barley"));
}

TEST(CodesTest, EmptyTextIsTheDefaultOnlyWhereThatIsAskedFor)
{
    EXPECT_EQ(parseCodeOrDefault<SampleGrain>(""), SampleGrain::Wheat);
    EXPECT_THROW(parseCode<SampleGrain>(""), Error);
}

TEST(IdTest, ZeroMeansNoneAndIdsSortByNumber)
{
    EXPECT_FALSE(PartyId{});
    EXPECT_TRUE(PartyId{1});
    EXPECT_LT(PartyId{9}, PartyId{10});
}

} // namespace
} // namespace diwan
