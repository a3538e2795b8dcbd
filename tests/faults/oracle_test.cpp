#include "services/donations/donation_service.h"
#include "services/gateways/sandbox.h"
#include "tests/faults/fault_fixture.h"

namespace diwan {
namespace {

class OracleTest : public FaultTest {
protected:
    QString verdict() { return faultsIn(book, tally).join(u'\n'); }

    QTemporaryDir folder;
    OpenBook book{folder.path(), clock};
    Tally tally{{{{.cents = 500, .method = "cash", .key = "gift"}}}};
};

TEST_F(OracleTest, ItFindsWhatIsLostDeniedDoubledOrTakenAndNotRecorded)
{
    const Tally untold = tally;
    tally.noteBegun({});
    EXPECT_EQ(verdict(), "");
    tally.noteAnswer({}, {.words = "2026-000002"});
    EXPECT_THAT(verdict(), mentions("is lost"));

    perform(book, tally.stepAt({}));
    EXPECT_EQ(verdict(), "gift was given receipt 2026-000002, which is not its own");
    tally = untold;
    EXPECT_THAT(verdict(), mentions("is there, though the caller was told"));

    book.run(book.services().donations.give({.donor = {"gift"}, .amount = "5"}));
    EXPECT_THAT(verdict(), mentions("is there 2 times"));
    book.run(book.services().sandbox->gateway().charge({"astray", Money(700, Currency::parse("USD"))}));
    EXPECT_THAT(verdict(), mentions("The gateway holds 700 cents, and the records make 0"));
}

TEST_F(OracleTest, WithNoFaultEveryStepIsThereOnceThoughItIsRepeated)
{
    tally = Tally(planFor(seed, 1));
    for (const Place place : tally.places())
        ASSERT_TRUE(areDone(book, tally, {place, place}));
    EXPECT_TRUE(isSound(book, tally));
}

} // namespace
} // namespace diwan
